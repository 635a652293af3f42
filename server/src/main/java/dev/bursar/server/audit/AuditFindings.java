package dev.bursar.server.audit;

import dev.bursar.core.catalog.Binder;
import dev.bursar.server.audit.Verdict.Check;
import dev.bursar.server.audit.Verdict.Finding;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The first problems of each check, so that a flood from one cannot hide another's. */
final class AuditFindings {
    static final int MOST_PER_CHECK = 100;

    private static final int LONGEST_TEXT = 400;

    private final Map<Check, List<Finding>> found = new EnumMap<>(Check.class);

    void at(Check check, long position, String detail) {
        add(new Finding(check, position, null, Binder.printable(detail, LONGEST_TEXT)));
    }

    void in(Check check, String account, String detail) {
        add(new Finding(check, null, Binder.printable(account, LONGEST_TEXT), Binder.printable(detail, LONGEST_TEXT)));
    }

    Verdict verdict(long position) {
        return new Verdict(
                found.isEmpty(),
                position,
                found.values().stream().flatMap(List::stream).toList());
    }

    private void add(Finding finding) {
        List<Finding> ofCheck = found.computeIfAbsent(finding.check(), check -> new ArrayList<>());
        if (ofCheck.size() < MOST_PER_CHECK) {
            ofCheck.add(finding);
        }
    }
}
