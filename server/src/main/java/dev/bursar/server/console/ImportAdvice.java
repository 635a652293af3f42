package dev.bursar.server.console;

import dev.bursar.core.console.Words;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An import's problems and warnings name options as a program sends them. This names the form's inputs instead.
 * @param labels by the options' names */
record ImportAdvice(Map<String, String> labels, List<String> columns) {
    private static final Pattern OPTION = Pattern.compile(
            "([Ss]end (?:another )?)?\\b(map\\.\\w+|[a-zA-Z]+)=((?<=ignore=).+?(?= to | passes|, or|\\.$)|\\w*)(?: or \\2=\\w+)?");

    String inWords(String text) {
        String words = OPTION.matcher(text.replace("Left out by skip=", "Left out"))
                .replaceAll(option -> Matcher.quoteReplacement(named(option)))
                .replace("the order DMY", "the order day, month, year")
                .replace("the order MDY", "the order month, day, year");
        for (String column : columns) {
            if (!column.equals(column.toLowerCase(Locale.ROOT))) {
                words = words.replaceAll("(?<!['\"])\\b" + column + "\\b", Words.lowered(ImportInputs.labelOf(column)));
            }
        }
        return columns.stream().anyMatch(column -> text.startsWith(column + ' ')) ? Words.capitalized(words) : words;
    }

    private String named(MatchResult option) {
        String label = labels.get(option.group(2));
        if (label == null) {
            return option.group();
        }
        String verb = option.group(1) == null ? "" : option.group(1).startsWith("S") ? "Use " : "use ";
        return verb
                + (option.group(2).equals("ignore") && !option.group(3).isEmpty() ? option.group(3) + " in " : "")
                + '“'
                + label
                + '”';
    }
}
