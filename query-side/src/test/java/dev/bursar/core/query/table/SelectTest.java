package dev.bursar.core.query.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Page;
import dev.bursar.core.log.Dialect;
import dev.bursar.party.api.PartyId;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

class SelectTest {
    @Table(name = "seat", key = "number", indexes = "holder, number")
    record SeatRow(long number, PartyId holder, Amount price) {
        long twice() {
            return 2 * number;
        }
    }

    @Table(name = "faulty", key = "id", indexes = "colour")
    record FaultyRow(long id) {}

    private static final PartyId ADA = new PartyId("ada");
    private static final PartyId BEN = new PartyId("ben");

    private final SingleConnectionDataSource store = new SingleConnectionDataSource("jdbc:h2:mem:", true);
    private final JdbcTemplate jdbc = new JdbcTemplate(store);

    /** Seats 1 to 100, each at its number. Ada holds the odd ones. */
    @BeforeEach
    void fill() {
        TableShape.of(SeatRow.class).recreate(Dialect.H2).forEach(jdbc::execute);
        jdbc.update(
                "INSERT INTO seat SELECT x, CASE MOD(x, 2) WHEN 1 THEN 'ada' ELSE 'ben' END, x FROM SYSTEM_RANGE(1, 100)");
    }

    @AfterEach
    void close() {
        store.destroy();
    }

    @Test
    void eachComparisonKeepsItsSideOfTheValue() {
        assertThat(seats().where(SeatRow::number).is(10L).count()).isEqualTo(1);
        assertThat(seats().where(SeatRow::number).isBelow(10L).count()).isEqualTo(9);
        assertThat(seats().where(SeatRow::number).isAtMost(10L).count()).isEqualTo(10);
        assertThat(seats().where(SeatRow::number).isAbove(10L).count()).isEqualTo(90);
        assertThat(seats().where(SeatRow::number).isAtLeast(10L).count()).isEqualTo(91);
        assertThat(seats().where(SeatRow::holder).is(ADA).sum(SeatRow::price)).isEqualTo(2_500);
    }

    @Test
    void groupsAreAddedUpExactlyBeyondALong() {
        jdbc.update("INSERT INTO seat VALUES (?, 'ada', ?)", Long.MAX_VALUE, BigDecimal.TEN.pow(30));
        assertThat(seats().where(SeatRow::number)
                        .isAbove(96L)
                        .groups(List.of(SeatRow::holder), List.of(SeatRow::number, SeatRow::price)))
                .extracting(
                        group -> group.value(SeatRow::holder).orElseThrow(),
                        RowGroup::count,
                        group -> group.sum(SeatRow::number).toString(),
                        group -> group.sum(SeatRow::price).toString())
                .containsExactlyInAnyOrder(
                        tuple(ADA, 3L, "9223372036854776003", "1000000000000000000000000000196"),
                        tuple(BEN, 2L, "198", "198"));
    }

    @Test
    void anIteratorTakesOneRowAtATime() {
        List<Long> seen = new ArrayList<>();
        assertThat(seats().all(SeatRow::number)
                        .map(seat -> seen.add(seat.number()))
                        .iterator()
                        .next())
                .isTrue();
        assertThat(seen).containsExactly(1L);
    }

    @Test
    void postgresqlIsToldThatEachPartyHasFewRows() {
        assertThat(TableShape.of(SeatRow.class).recreate(Dialect.POSTGRESQL))
                .endsWith("ALTER TABLE seat ALTER holder SET (n_distinct = -0.01)");
    }

    @Test
    void onlyAnOptionalFilterTakesNull() {
        assertThatThrownBy(() -> seats().where(SeatRow::holder).is(null)).hasMessage("holder");
        assertThat(seats().where(SeatRow::holder).isIfGiven(null).count()).isEqualTo(100);
        assertThat(seats().where(SeatRow::holder).isIfGiven(BEN).count()).isEqualTo(50);
        assertThat(seats().where(SeatRow::number).isAtLeastIfGiven(null).count())
                .isEqualTo(100);
        assertThat(seats().where(SeatRow::number).isAtLeastIfGiven(99L).count()).isEqualTo(2);
        assertThat(seats().where(SeatRow::number).isAtMostIfGiven(null).count()).isEqualTo(100);
        assertThat(seats().where(SeatRow::number).isAtMostIfGiven(3L).count()).isEqualTo(3);
    }

    @Test
    void aValueIsNeverSql() {
        assertThat(seats().where(SeatRow::holder)
                        .is(new PartyId("ada' OR 'a' = 'a"))
                        .count())
                .isZero();
    }

    @Test
    void whatIsNoColumnIsRefused() {
        assertThatThrownBy(() -> seats().where(SeatRow::twice)).hasMessage("seat has no column twice");
        assertThatThrownBy(() -> seats().where(row -> row.number() + 1)).hasMessageStartingWith("seat has no column");
        assertThatThrownBy(() -> TableShape.of(FaultyRow.class)).hasMessage("faulty has no column colour");
    }

    @Test
    void anOrderNeedsAnIndex() {
        assertThatThrownBy(() -> seats().first(SeatRow::price, 1))
                .hasMessage("No index of seat serves an order by price");
    }

    @Test
    void aScanReadsEveryRowOnceAcrossItsPages() {
        assertThat(seats().all(SeatRow::number).map(SeatRow::number))
                .isEqualTo(LongStream.rangeClosed(1, 100).boxed().toList());
    }

    @Test
    void aCursorGoesOnWhereItsPageEnded() {
        Function<String, Page<Long>> page = cursor -> seats().where(SeatRow::holder)
                .is(ADA)
                .descending()
                .page(SeatRow::number, new Paging("seats", 2, cursor), SeatRow::number);

        assertThat(page.apply(null).items()).containsExactly(99L, 97L);
        assertThat(page.apply(page.apply(null).nextCursor()).items()).containsExactly(95L, 93L);
    }

    @Test
    void aJoinKeepsWhatBothSelectsHoldAndAUnionWhatEitherDoes() {
        Select<SeatRow> cheap = seats().where(SeatRow::price).isAtMost(Amount.of(3));
        Select<SeatRow> both =
                seats().where(SeatRow::holder).is(BEN).whereSome(SeatRow::number, cheap, SeatRow::number);
        Union<SeatRow> either =
                new Union<>(List.of(seats().where(SeatRow::holder).is(BEN), cheap));

        assertThat(both.all(SeatRow::number).map(SeatRow::number)).containsExactly(2L);
        assertThat(either.page(SeatRow::number, new Paging("seats", 5, null), SeatRow::number)
                        .items())
                .containsExactly(1L, 2L, 3L, 4L, 6L);
    }

    private Select<SeatRow> seats() {
        return new Select<>(jdbc, SeatRow.class);
    }
}
