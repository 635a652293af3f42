package dev.bursar.server.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.server.harness.Client;
import dev.bursar.server.harness.Server;
import dev.bursar.server.harness.Store;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Tag("slow")
class BrowserIT {
    private static final String MARKUP = "<img src=x onerror=alert(1)><b>\"'&amp;</textarea>";

    private static Server server;
    private static Browser browser;

    private final Client ada = server.newPartyWith(1_000_000);
    private final Client ben = server.newPartyWith(1_000_000);

    @BeforeAll
    static void start() {
        server = new Server(Store.H2);
        browser = new Browser(server.process().url());
        server.process().start();
        server.asset("USD", 2);
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
        server.process().close();
    }

    @Test
    void anOfferingPaysItsHolder() {
        browser.signIn(ada)
                .open("/console/offerings")
                .send(
                        "Register offering",
                        "ID",
                        "acme",
                        "Namespace",
                        "main",
                        "Token",
                        "ACME",
                        "Revenue share",
                        "1000",
                        "Payout asset",
                        "USD")
                .send("Set holder share", "Holder", ben.id(), "Share", "6000")
                .send("Report revenue", "Period ID", "1", "Amount", "12000")
                .click("Deposit revenue")
                .type("Period ID", "1")
                .type("Amount", "1,200.00")
                .click("Preview")
                .shows("offering:acme", "1,200.00 USD", "Nothing has been stored");
        assertThat(server.usd(ada)).isEqualTo(1_000_000);
        browser.click("Deposit revenue").shows("Revenue by period");

        browser.signIn(ben).shows("720.00 USD").click("Claim").open("/").shows("10,720.00 USD");
    }

    @Test
    void anInvoiceIsFinancedAndSettledAndItsTextStaysText() {
        ben.post("/v1/investors", "{'kycData':'x'}").ok();
        server.admin()
                .post("/v1/investors/" + ben.id() + "/verify", "{'baseLimit':1000000}")
                .ok();
        browser.signIn(ada)
                .open("/console/businesses")
                .send("Submit business KYC", "KYC data", MARKUP)
                .shows(MARKUP);
        server.admin().post("/v1/businesses/" + ada.id() + "/verify").ok();

        browser.open("/console/invoices")
                .click("Upload invoice")
                .type("Number", MARKUP)
                .type("Description", MARKUP)
                .click("Preview");
        assertThat(browser.count("main img, main b")).isZero();
        browser.open("/console/invoices")
                .send(
                        "Upload invoice",
                        "ID",
                        "inv",
                        "Number",
                        MARKUP,
                        "Asset",
                        "USD",
                        "Amount",
                        "1000",
                        "Due date",
                        "2030-03-01T12:00",
                        "Description",
                        MARKUP,
                        "Tags",
                        "<b>")
                .shows(MARKUP);
        assertThat(browser.count("main img, main b")).isZero();
        browser.signIn(server.newParty("verifier"))
                .shows("Invoices to verify", MARKUP)
                .click("inv")
                .send("Verify");
        browser.signIn(ben).open("/console/invoices/inv").send("Place bid", "Amount", "900", "Expected return", "1000");
        assertThat(browser.open("/console/invoices/inv").text()).doesNotContain("Ranked bids");
        browser.signIn(ada).open("/console/invoices/inv").shows("Ranked bids");
        browser.signIn(ada).send("Accept bid").send("Settle", "Amount", "1000").shows("Paid");

        assertThat(browser.text()).doesNotContain("Settle\n", "Cancel");
        assertThat(browser.count("main img, main b")).isZero();
        assertThat(server.usd(ben)).isEqualTo(1_009_800);
    }

    @Test
    void aLoanIsVouchedForAndRepaid() {
        server.admin()
                .post("/v1/pools", "{'id':'pool','asset':'USD','settings':{'minStarsToVouch':1}}")
                .ok();
        browser.signIn(ben)
                .open("/console/pools/pool")
                .send("Deposit", "Amount", "10000")
                .shows("Rate by utilization");
        browser.signIn(ada)
                .open("/console/loans")
                .send("Request loan", "ID", "loan", "Pool", "pool", "Amount", "500")
                .shows("546.50 USD");
        browser.signIn(ben)
                .open("/console/loans/loan")
                .send("Vouch", "Stars", "1", "Capital", "450")
                .shows("Active");
        browser.signIn(ada)
                .open("/console/loans/loan")
                .send("Repay", "Amount", "546.50")
                .shows("Repaid");

        assertThat(server.usd(ada)).isEqualTo(995_350);
    }

    @Test
    void aVaultIsDrawnOnAndARefusalStandsBesideItsField() {
        browser.signIn(ada)
                .open("/console/revenue-pools")
                .send("Create revenue pool", "ID", "api", "Asset", "USD")
                .open("/console/vaults")
                .send("Create vault", "Asset", "USD", "Revenue pool", "api", "Initial balance", "50")
                .click("Deduct")
                .type("Amount", "50.01")
                .click("Deduct");
        assertThat(browser.errorBeside("Amount")).contains("holds 5000");

        browser.type("Amount", "20").click("Deduct").shows("30.00 USD", "Balance over time");
    }

    @Test
    void aFileIsCheckedAndThenImported(@TempDir Path folder) throws IOException {
        Path faulty = Files.writeString(folder.resolve("faulty.csv"), "Party,Amount,Currency\n<b>nobody</b>,1,USD\n");
        Path good =
                Files.writeString(folder.resolve("good.csv"), "Party;Amount;Currency\n" + ben.id() + ";1.234,50;USD\n");

        browser.signIn(server.newParty("treasurer"))
                .open("/console/import/receipts")
                .type("File", faulty.toString())
                .press("Check")
                .shows("<b>nobody</b>");
        browser.type("File", good.toString()).press("Check").shows("Currency", "1,234.50 USD");
        assertThat(server.usd(ben)).isEqualTo(1_000_000);
        browser.press("Import").shows("Imported");

        assertThat(server.usd(ben)).isEqualTo(1_123_450);
    }

    @Test
    void itWorksFromTheKeyboardAndTheFeedIsLive() {
        Client auditor = server.newParty("auditor");
        browser.open("/console/sign-in")
                .keys(Keys.TAB, Keys.ENTER, Keys.TAB, auditor.key(), Keys.ENTER)
                .shows("My balances");
        browser.keys(Keys.TAB, Keys.ENTER, Keys.TAB, Keys.ENTER).shows("To", "Amount");

        browser.open("/console/audit");
        ada.post(ada.own("transfer"), "{'to':'%s','asset':'USD','amount':1,'reference':'<b>live</b>'}", ben.id())
                .ok();
        browser.shows("<b>live</b>").click("Verify the books").shows("agree with the log");
    }

    /** Last, since the admin's key is of little use afterwards. */
    @Test
    @Order(Integer.MAX_VALUE)
    void aProposalIsApprovedAndExecuted() {
        server.admin()
                .post(
                        "/v1/system/init-multisig",
                        "{'owners':['%s','%s'],'threshold':2,'delaySeconds':1}",
                        ada.id(),
                        ben.id())
                .ok();
        browser.signIn(ada)
                .open("/console/proposals")
                .send(
                        "Create proposal",
                        "ID",
                        "eur",
                        "Path",
                        "/v1/assets",
                        "Body",
                        "{\"id\": \"EUR\", \"decimals\": 2}");
        browser.signIn(ben).shows("Open proposals").click("eur").send("Approve");
        server.advanceClock(1);

        browser.open("/console/proposals/eur").send("Execute").shows("Executed");
        ada.get("/v1/assets/EUR").ok();
    }
}
