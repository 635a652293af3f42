package dev.bursar.server.imports.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds a status or a direction under a header that no list knows, such as "Order Status", by what its cells say. */
final class TellingColumns {
    private static final int MOST_SUSPECTS = 16;

    /** These speak of something other than the row's money. */
    private static final Pattern ASIDE = Pattern.compile(
            "ship|deliver|fulfil|dispute|mail|customer|client|kyc|card|funding|method|tax|sync|print|subscription|address"
                    + "|liefer|versand|kunde|karte|livraison|carte|envio|entrega|tarjeta|lever|verzend|klant|kaart");

    /**
     * How one column shows itself.
     *
     * @param header found in the key of a header that may be this column's
     * @param cell the whole of a cell that proves it
     */
    private record Sign(Pattern header, Pattern cell) {}

    private static final Map<String, Sign> SIGNS = Map.of(
            "status",
            new Sign(
                    Pattern.compile("status|statut|estado|^etat|state$|^info$"),
                    Pattern.compile("paid|failed|pending|refunded|reversed|cancell?ed|void(?:ed)?|draft|declined"
                            + "|bezahlt|storniert|fehlgeschlagen|ausstehend|erstattet|entwurf|(?:umsatz )?vorgemerkt"
                            + "|(?:paye|annule|echoue|rembourse)e?|en attente|brouillon"
                            + "|(?:pagad|anulad|cancelad|fallid|reembolsad)[oa]|pendiente|borrador"
                            + "|betaald|geannuleerd|mislukt|terugbetaald|in behandeling|concept")),
            "direction",
            new Sign(
                    Pattern.compile(
                            "debit.*credit|credit.*debit|soll.*haben|debe.*haber|direction$"
                                    + "|^(?:dc|cd|drcr|crdr|sh)(?:ind|flag|code|mark|sign|k)|^(?:details?|transaction|movement|entry)$"),
                    Pattern.compile("d|dr|db|dbit|debit|s|soll|debe|debet|af|out|outgoing")));

    private TellingColumns() {}

    /** The header, with each such column that it lacked. */
    static Header addTo(Header header, List<ImportColumn> columns, Grid grid, int mostLines) {
        Map<ImportColumn, List<Integer>> candidates = new LinkedHashMap<>(header.candidates());
        for (ImportColumn column : columns) {
            Sign sign = SIGNS.get(column.name());
            if (sign != null && !candidates.containsKey(column)) {
                List<Integer> found = proven(suspects(header, sign), sign, header.line(), grid, mostLines);
                if (!found.isEmpty()) {
                    candidates.put(column, found);
                }
            }
        }
        return new Header(header.line(), candidates);
    }

    private static List<Integer> suspects(Header header, Sign sign) {
        return IntStream.range(0, Math.min(header.line().cells().size(), WorkbookLimits.MOST_COLUMNS))
                .filter(at -> {
                    String key = RowWording.of(header.line().cell(at)).replace(" ", "");
                    return sign.header().matcher(key).find()
                            && !ASIDE.matcher(key).find();
                })
                .filter(at -> header.candidates().values().stream().noneMatch(places -> places.contains(at)))
                .limit(MOST_SUSPECTS)
                .boxed()
                .toList();
    }

    private static List<Integer> proven(List<Integer> suspects, Sign sign, Line header, Grid grid, int mostLines) {
        List<Integer> found = new ArrayList<>();
        AtomicInteger seen = new AtomicInteger();
        if (!suspects.isEmpty()) {
            grid.scan(
                    line -> {
                        if (line.number() <= header.number()) {
                            return true;
                        }
                        for (Integer at : suspects) {
                            if (!found.contains(at)
                                    && sign.cell()
                                            .matcher(RowWording.of(line.cell(at)))
                                            .matches()) {
                                found.add(at);
                            }
                        }
                        return found.size() < suspects.size() && seen.incrementAndGet() < mostLines;
                    },
                    new ImportFindings());
        }
        return found.stream().sorted().toList();
    }
}
