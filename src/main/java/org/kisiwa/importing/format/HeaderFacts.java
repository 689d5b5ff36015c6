package org.kisiwa.importing.format;

import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.kisiwa.data.Quantity;
import org.kisiwa.importing.cell.Cells;
import org.kisiwa.importing.cell.Units;
import org.kisiwa.importing.cell.Vocabulary;
import org.kisiwa.importing.option.ImportOptions;
import org.kisiwa.importing.table.Layout;
import org.kisiwa.importing.table.Preamble;
import org.kisiwa.importing.table.Row;
import org.kisiwa.importing.time.TimeColumns;
import org.kisiwa.site.SiteInputs;
import org.kisiwa.text.Message;

/** Takes what the lines above any table say of its place, its clock and its units. */
final class HeaderFacts {
    private static final String SEPARATOR = "(?: ?[(\\[][^)\\]]*[)\\]])?[\\s:=\"]+";
    private static final String ANGLE =
            "([-+]?\\d+(?:[.,]\\d+)?(?: ?° ?(?:\\d+(?:\\.\\d+)? ?['′] ?(?:\\d+(?:\\.\\d+)? ?[\"″]?)?)?)? ?(?:[nsew]\\b|north|south|east|west)?)";
    private static final String OFFSET = "([-+]?\\d{1,2}(?:[.,:]\\d{1,2})?|[-+]\\d{4})(?!\\d)";
    private static final Pattern NUMBERS = Pattern.compile("\\d+(?:[.,]\\d+)?");
    private static final Pattern ZONE_NAME = Pattern.compile("[a-z]+/[a-z_]+(?:/[a-z_]+)?");

    private final Layout layout;
    private final Preamble above;

    private HeaderFacts(Preamble file, Layout layout) {
        this.layout = layout;
        above = new Preamble(
                file.rows().stream()
                        .filter(row -> row.line() < layout.header.firstLine())
                        .toList(),
                file.fileName());
    }

    static void take(Preamble file, Layout layout, ImportOptions.Kind kind) {
        HeaderFacts facts = new HeaderFacts(file, layout);
        if (kind == ImportOptions.Kind.WEATHER) {
            facts.place();
        }
        facts.clock(kind);
        facts.units(kind);
        facts.settingsUnderHeading();
    }

    /** The text after a label, or under it where one row names the values of the next. */
    private Optional<String> value(String label, String form) {
        return above.text("\\b(?:" + label + ")" + SEPARATOR + form)
                .or(() -> IntStream.range(0, above.rows().size())
                        .mapToObj(index -> above.under(index, "(" + label + ")( (deg|degrees|m|dd|h))?")
                                .toLowerCase(Locale.ROOT))
                        .filter(cell -> cell.matches(form))
                        .findFirst());
    }

    private void place() {
        Optional<String> latitude = value("latitude|lat", ANGLE);
        Optional<String> longitude = value("longitude|long?|lng", ANGLE);
        if (latitude.isPresent() && longitude.isPresent()) {
            layout.latitude = degrees(latitude.get()) * (above.has("\\blat\\w* ?[(\\[](deg |°)?s") ? -1 : 1);
            layout.longitude = degrees(longitude.get()) * (above.has("\\blon\\w* ?[(\\[](deg |°)?w") ? -1 : 1);
            layout.elevationM = value("elevation|altitude", "(-?\\d+(?:[.,]\\d+)?)")
                    .map(Cells::setting)
                    .orElse(Double.NaN);
        }
    }

    /** From "-3.4", "3.4 s" or "3°24's". */
    private static double degrees(String angle) {
        double[] parts = NUMBERS.matcher(angle)
                .results()
                .mapToDouble(part -> Cells.setting(part.group()))
                .toArray();
        double size = IntStream.range(0, parts.length)
                .mapToDouble(i -> parts[i] / Math.pow(60, i))
                .sum();
        return angle.matches("-.*|.*[^a-z](s|south|w|west)") ? -size : size;
    }

    private void clock(ImportOptions.Kind kind) {
        Optional<ZoneId> named = above.rows().stream()
                .flatMap(row -> ZONE_NAME.matcher(row.text()).results())
                .flatMap(name -> Preamble.zoneNamed(name.group()).stream())
                .findFirst();
        int date = TimeColumns.find(layout.header).date();
        String heading = date < 0 ? "" : layout.header.name(date).toLowerCase(Locale.ROOT);
        // A header may name the site's zone above stamps that are in UTC, so the column's own heading comes first.
        Optional<String> ofHeading =
                new Preamble(List.of(new Row(0, List.of(heading))), "").text("(?:utc|gmt) ?(?=[-+])" + OFFSET);
        boolean headedUtc = ofHeading.isEmpty() && heading.matches(".*(utc|gmt).*");
        Optional<String> stated = above.text("time (?:reference|standard)\\W+(?:utc|gmt) ?(?=[-+])" + OFFSET)
                .or(() -> value("time ?zone|utc offset", "(?:\\(?(?:utc|gmt) ?)?" + OFFSET))
                .or(() -> above.text("\\b(?:utc|gmt) ?(?=[-+])" + OFFSET))
                .or(() -> above.text("(?:time ?zone|time reference|times? (?:are )?in)\\W+(utc|gmt)\\b")
                        .map(any -> "0"));
        double zoneH = named.map(zone -> Preamble.standardOffsetH(zone.getId()))
                .or(() -> stated.map(HeaderFacts::hours))
                .orElse(Double.NaN);
        double stampH = ofHeading.map(HeaderFacts::hours).orElse(headedUtc ? 0 : zoneH);
        if (SiteInputs.UTC_OFFSET_H.range().contains(stampH)) {
            layout.stampOffsetH = stampH;
            layout.clockZone = named.filter(any -> ofHeading.isEmpty() && !headedUtc);
        }
        // A portal stamps a load in the zone of whoever downloads it, and weather in UTC is from anywhere.
        if (kind == ImportOptions.Kind.WEATHER
                && zoneH != 0
                && SiteInputs.UTC_OFFSET_H.range().contains(zoneH)) {
            layout.siteOffsetH = zoneH;
        }
    }

    /** From "3", "+5.5", "+05:30" or "+0530". */
    private static double hours(String offset) {
        String[] parts = offset.replaceFirst("(\\d\\d)(\\d\\d)$", "$1:$2").split(":", -1);
        double size = Math.abs(Cells.setting(parts[0])) + (parts.length > 1 ? Cells.setting(parts[1]) / 60 : 0);
        return offset.startsWith("-") ? 0 - size : size;
    }

    /** From a legend such as "#GHI - Global horizontal irradiation [Wh/m2]", or for a load from a line such as "Unit: kWh". */
    private void units(ImportOptions.Kind kind) {
        List<String> ofLoad = above.rows().stream()
                .map(row -> Cells.words(row.text()))
                .filter(words -> kind == ImportOptions.Kind.LOAD
                        && words.matches("(unit(e|s)?|uom|einheit|values? (are )?in) .*"))
                .flatMap(words -> Units.find(Quantity.LOAD, words).stream())
                .map(Units.Scale::symbol)
                .distinct()
                .toList();
        layout.header.columns().forEach(column -> {
            String name = layout.header.name(column);
            above.text("^#? ?" + Pattern.quote(name.toLowerCase(Locale.ROOT)) + " [-–:] .*\\[([^\\[\\]]+)]")
                    .filter(unit -> kind.quantities().stream()
                            .anyMatch(quantity -> Vocabulary.names(quantity, name)
                                    && Units.named(quantity, unit).isPresent()))
                    .or(() -> ofLoad.size() == 1 ? Optional.of(ofLoad.get(0)) : Optional.empty())
                    .ifPresent(unit -> layout.units.putIfAbsent(column, unit));
        });
    }

    /** One of them may be a number by which the readings were meant to be multiplied. */
    private void settingsUnderHeading() {
        int heading = IntStream.range(0, above.rows().size())
                .filter(index -> above.rows().get(index).cells().equals(layout.header.names()))
                .findFirst()
                .orElse(above.rows().size());
        List<String> settings = IntStream.range(0, above.rows().size())
                .filter(index -> index > heading
                        || above.rows()
                                .get(index)
                                .text()
                                .matches(".*\\b(multiplier|(ct|vt|transformer) (ratio|factor))\\b.*"))
                .mapToObj(index -> String.join(" ", above.rows().get(index).cells()))
                .toList();
        if (!settings.isEmpty()) {
            layout.notes.add(Message.warning(
                    "import.table.settings",
                    settings.stream().limit(6).map(Cells::quoted).toList()));
        }
    }
}
