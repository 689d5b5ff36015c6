package org.kisiwa.importing.meter;

import java.util.List;
import java.util.Optional;
import org.kisiwa.importing.option.Ambiguity;
import org.kisiwa.importing.option.ImportOption;
import org.kisiwa.importing.option.ImportOptions;
import org.kisiwa.resource.Villages;
import org.kisiwa.text.Message;
import org.kisiwa.time.Series;

/** The shape that is given to days of which only the total is known. */
record DayShape(Series hours, Message note) {
    static DayShape of(ImportOptions options) {
        Optional<Series> present = options.load().presentDayKw().filter(day -> day.sum() > 0);
        String word = options.get(ImportOption.SHAPE).orElse(present.isPresent() ? "project" : "village");
        Message source = switch (word) {
            case "project" -> Message.of("import.shape.project");
            case "flat" -> Message.of("import.shape.flat");
            default -> Message.of("import.shape.village");
        };
        Series hours = switch (word) {
            case "project" ->
                present.orElseThrow(() -> new Ambiguity(
                        Message.error("import.shape.noLoad"), ImportOption.SHAPE, List.of("village", "flat")));
            case "flat" -> Series.constant(24, 1);
            default -> Villages.equation25(1).weekdayKw();
        };
        return new DayShape(hours, Message.warning("import.shape.totals", source));
    }
}
