package org.kisiwa.importing.shape;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.kisiwa.importing.cell.Cells;
import org.kisiwa.importing.cell.StampText;
import org.kisiwa.importing.cell.TimeOfDay;
import org.kisiwa.importing.table.Header;

/** What a run of headings counts: times of day, months, days of the week or dates. */
enum Axis {
    TIME("Time", 12),
    MONTH("Month", 3),
    WEEKDAY("Weekday", 2),
    DATE("Date", 3);

    private static final Pattern NUMBERED =
            Pattern.compile("(?i)(?:h|he|hr|hour|heure|hh|t|p|q|period|interval|kwh|kw)?[ _]?(\\d{1,4})(?:\\.0)? ?h?");
    private static final List<String> DAYS = List.of(
            "mon(day)?", "tue(s|sday)?", "wed(nesday)?", "thu(rs|rsday)?", "fri(day)?", "sat(urday)?", "sun(day)?");

    private final String heading;
    private final int fewest;

    Axis(String heading, int fewest) {
        this.heading = heading;
        this.fewest = fewest;
    }

    /** The name under which the other steps recognise such a column. */
    String heading() {
        return heading;
    }

    /** The labels that the headings from the first stand for, as far as they run; empty if they are no such axis. */
    List<String> labels(List<String> headings) {
        List<String> bare = headings.stream()
                .map(name -> name.replaceAll("\\s*[(\\[].*", ""))
                .toList();
        List<String> run = switch (this) {
            case TIME -> times(bare);
            case MONTH ->
                bare.stream()
                        .takeWhile(name -> !Cells.isNumber(name) && StampText.parseMonth(name) != StampText.NONE)
                        .toList();
            case WEEKDAY ->
                bare.stream().takeWhile(name -> !weekdays(name).isEmpty()).toList();
            case DATE -> bare.stream().takeWhile(StampText::isDate).toList();
        };
        boolean wholeWeek = this != WEEKDAY
                || run.stream().mapToInt(name -> weekdays(name).size()).sum() == 7;
        return run.size() >= fewest && wholeWeek && run.stream().distinct().count() == run.size() ? run : List.of();
    }

    /** The start of each step of a whole day, whether the headings give starts, ends or the steps' numbers. */
    private static List<String> times(List<String> headings) {
        List<Integer> minutes = headings.stream()
                .map(TimeOfDay::minuteOf)
                .takeWhile(minute -> minute >= 0)
                .toList();
        if (minutes.isEmpty()) {
            minutes = ofNumbers(headings);
        }
        int step = minutes.size() < 2 ? 0 : Math.floorMod(minutes.get(1) - minutes.get(0), TimeOfDay.DAY_MINUTES);
        if (step == 0 || minutes.size() * step != TimeOfDay.DAY_MINUTES) {
            return List.of();
        }
        int back = minutes.get(0) <= step ? minutes.get(0) : 0;
        return minutes.stream()
                .map(minute -> TimeOfDay.text(Math.floorMod(minute - back, TimeOfDay.DAY_MINUTES)))
                .toList();
    }

    /** Hours from 0 or from 1, numbered half-hours or quarter-hours, or times such as 0030. */
    private static List<Integer> ofNumbers(List<String> headings) {
        List<Integer> numbers = headings.stream()
                .map(NUMBERED::matcher)
                .takeWhile(Matcher::matches)
                .map(number -> Integer.parseInt(number.group(1)))
                .toList();
        if (!List.of(24, 48, 96, 144, 288).contains(numbers.size())) {
            return List.of();
        }
        if (Header.isCounting(numbers.stream().map(Object::toString).toList())) {
            return numbers.stream()
                    .map(number -> number * TimeOfDay.DAY_MINUTES / numbers.size())
                    .toList();
        }
        return numbers.stream().map(clock -> clock / 100 * 60 + clock % 100).toList();
    }

    /** The days of the week, from 0 for Monday, that a name stands for. */
    static List<Integer> weekdays(String name) {
        String words = Cells.words(name);
        if (words.matches("(week|work|working) ?days?")) {
            return List.of(0, 1, 2, 3, 4);
        }
        return words.matches("week ?ends?( days?)?")
                ? List.of(5, 6)
                : IntStream.range(0, 7)
                        .filter(day -> words.matches(DAYS.get(day)))
                        .boxed()
                        .toList();
    }
}
