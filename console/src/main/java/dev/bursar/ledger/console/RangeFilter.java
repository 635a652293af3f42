package dev.bursar.ledger.console;

import dev.bursar.core.api.TimeOrDate;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Address;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.Choice;
import dev.bursar.core.console.screen.Form;
import dev.bursar.core.console.screen.Input;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The filter that chooses a month, or else a first and a last day. */
public final class RangeFilter {
    private static final int MONTHS_OFFERED = 24;
    private static final String ALL = "all";

    private final Visit visit;
    private final Map<String, String> errors = new HashMap<>();
    private final boolean byDays;
    private final String month;
    private final DayRange range;

    /** The usual month holds until the visitor chooses. */
    public RangeFilter(Visit visit, YearMonth usual) {
        this.visit = visit;
        String last = visit.parameter("to").isEmpty() ? visit.parameter("asOf") : visit.parameter("to");
        DayRange days = new DayRange(read("from", visit.parameter("from")), read("to", last), visit.zone());
        String typed = visit.parameter("month").isEmpty() ? usual.toString() : visit.parameter("month");
        byDays = !last.isEmpty() || !visit.parameter("from").isEmpty();
        boolean isMonth = typed.matches("\\d{4}-(0[1-9]|1[0-2])");
        month = isMonth || typed.equals(ALL) ? typed : usual.toString();
        range = byDays || !isMonth ? days : DayRange.of(YearMonth.parse(month), visit.zone());
        if (days.isBackwards()) {
            errors.put("to", "The last day is before the first.");
        }
        if (!byDays && !month.equals(typed)) {
            errors.put("month", "Choose a month.");
        }
    }

    public static YearMonth thisMonth(Visit visit) {
        return YearMonth.from(visit.now().atZone(visit.zone()));
    }

    /** Empty if what was typed cannot be read. The form then says why. */
    public Optional<DayRange> range() {
        return errors.isEmpty() ? Optional.of(range) : Optional.empty();
    }

    /** A card that starts with the form, which has these other inputs too. */
    public Card card(String heading, String path, List<Input> inView, List<Input> folded) {
        List<Input> days =
                List.of(day("from", "From", byDays ? range.from() : null), day("to", "To", byDays ? range.to() : null));
        Form form = Form.of(
                Form.Purpose.FILTER,
                Address.of(path),
                "Show",
                Stream.concat((byDays ? days : List.of(months())).stream(), inView.stream())
                        .toList(),
                byDays ? folded : Stream.concat(days.stream(), folded.stream()).toList());
        Action byMonth = Action.link("Choose a month", path).onlyIf(byDays);
        inView.forEach(input -> byMonth.with(input.name(), input.value()));
        return new Card(heading, form).footer(byMonth);
    }

    private Input months() {
        Stream<String> recent = Stream.iterate(thisMonth(visit), each -> each.minusMonths(1))
                .limit(MONTHS_OFFERED)
                .map(YearMonth::toString);
        return Input.of("month", "Month", Input.Control.SELECT, month, false, "")
                .withError(errors.get("month"))
                .withChoices(Stream.concat(recent, Stream.of(month, ALL))
                        .distinct()
                        .map(each -> new Choice(
                                each,
                                each.equals(ALL)
                                        ? "All time"
                                        : visit.show()
                                                .month(YearMonth.parse(each))
                                                .text()))
                        .toList());
    }

    private Input day(String name, String label, @Nullable TimeOrDate end) {
        String value = end == null
                ? ""
                : LocalDate.ofInstant(end.firstSecond(visit.zone()), visit.zone())
                        .toString();
        return Input.of(name, label, Input.Control.DAY, value, false, "").withError(errors.get(name));
    }

    private @Nullable TimeOrDate read(String name, String text) {
        Optional<TimeOrDate> end = DayRange.end(text, name.equals("to"), visit.zone());
        if (end.isEmpty() && !text.isEmpty()) {
            errors.put(name, "Write the date like 2030-01-31.");
        }
        return end.orElse(null);
    }
}
