package org.kisiwa.ui.dayahead;

import java.text.Normalizer;
import java.time.LocalDate;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import javafx.beans.property.IntegerProperty;
import javafx.scene.control.DatePicker;
import javafx.scene.control.skin.DatePickerSkin;
import javafx.scene.layout.BorderPane;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.kisiwa.time.ModelYear;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Live;

/** A calendar for a day of the model year. A date can also be typed, as in "14 Mar". */
final class DayPicker extends DatePicker {
    private static final LocalDate FIRST = ModelYear.START.toLocalDate();

    DayPicker(IntegerProperty day) {
        setId("date");
        setAccessibleText(Words.say("dayAheadPage.day.label"));
        setPrefWidth(104);
        setShowWeekNumbers(false);
        setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable LocalDate date) {
                return date == null ? "" : Words.of(ModelYear.day(dayOf(date)));
            }

            @Override
            public LocalDate fromString(String text) {
                return FIRST.plusDays(parse(text).orElse(day.get()));
            }
        });
        // The model year stands for any year, so the calendar's second spinner, the year's, is hidden.
        setOnShown(event -> ((DatePickerSkin) getSkin())
                .getPopupContent()
                .lookupAll(".month-year-pane")
                .forEach(pane -> ((BorderPane) pane).setRight(null)));
        valueProperty().addListener((property, before, date) -> day.set(dayOf(date)));
        Live.on(this, day).watch(() -> setValue(FIRST.plusDays(day.get())));
    }

    /** The calendar can be turned to other years, whose days stand for the same ones. */
    private static int dayOf(LocalDate date) {
        return date.withYear(FIRST.getYear()).getDayOfYear() - 1;
    }

    private static OptionalInt parse(String text) {
        String typed = bare(text);
        return IntStream.range(0, ModelYear.DAYS)
                .filter(day -> typed.startsWith(bare(Words.of(ModelYear.day(day)))))
                .findFirst();
    }

    /** Without what people may leave out: accents, stops, spaces, a leading zero and the ending of "1er". */
    private static String bare(String date) {
        return Normalizer.normalize(date.toLowerCase(Locale.ROOT), Normalizer.Form.NFD)
                .replaceAll("^\\W*0?|\\W|(?<=1)er", "");
    }
}
