package org.kisiwa.importing.table;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kisiwa.io.FileProblems;
import org.kisiwa.text.Amount;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;

/** A PVGIS download in JSON, as the rows of its CSV form, so that one reader serves both. */
final class PvgisJsonRows implements Rows {
    private final List<List<String>> settings = new ArrayList<>();
    private final JsonNode hours;

    PvgisJsonRows(Path file, Charset charset) {
        JsonNode root =
                parse(new String(FileProblems.readAtMost(file, Limits.JSON_MEGABYTES), charset).replace("\uFEFF", ""));
        JsonNode outputs = root.path("outputs");
        hours = outputs.has("tmy_hourly") ? outputs.path("tmy_hourly") : outputs.path("hourly");
        if (!hours.isArray() || !hours.path(0).isObject()) {
            throw InputException.of("import.json.notPvgis");
        }
        add("Latitude (decimal degrees):", root.at("/inputs/location/latitude"));
        add("Longitude (decimal degrees):", root.at("/inputs/location/longitude"));
        add("Elevation (m):", root.at("/inputs/location/elevation"));
        add("Irradiance Time Offset (h):", root.at("/inputs/location/irradiance_time_offset"));
        add("Slope:", root.at("/inputs/mounting_system/fixed/slope/value"));
    }

    private static JsonNode parse(String text) {
        StreamReadConstraints limits = StreamReadConstraints.builder()
                .maxNestingDepth(Limits.JSON_NESTING)
                .maxTokenCount(Limits.JSON_VALUES)
                .build();
        try {
            JsonFactory factory =
                    JsonFactory.builder().streamReadConstraints(limits).build();
            return new JsonMapper(factory).readTree(text);
        } catch (StreamConstraintsException e) {
            throw Limits.exceeded(
                    Message.error("import.limit.json", Amount.fixed(Limits.JSON_VALUES, 0), Limits.JSON_NESTING));
        } catch (IOException e) {
            throw new InputException(Message.error("import.json.broken"), e);
        }
    }

    private void add(String name, JsonNode value) {
        if (value.isValueNode()) {
            settings.add(List.of(name, value.asText()));
        }
    }

    @Override
    public boolean pointIsDecimal() {
        return true;
    }

    @Override
    public void scan(Predicate<Row> visitor) {
        List<String> keys =
                hours.get(0).properties().stream().map(Map.Entry::getKey).toList();
        Iterator<List<String>> rows = Stream.concat(
                        Stream.concat(settings.stream(), Stream.of(keys)),
                        IntStream.range(0, hours.size())
                                .mapToObj(i -> keys.stream()
                                        .map(key -> hours.get(i).path(key).asText())
                                        .toList()))
                .iterator();
        long line = 1;
        while (rows.hasNext() && visitor.test(Row.of(line, rows.next()))) {
            line++;
        }
    }
}
