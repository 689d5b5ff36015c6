package org.kisiwa.ui.start;

import java.util.OptionalDouble;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.kisiwa.data.Coordinates;
import org.kisiwa.importing.time.Zones;
import org.kisiwa.site.CivilTime;
import org.kisiwa.site.CoordinateText;
import org.kisiwa.site.Place;
import org.kisiwa.site.SiteInputs;
import org.kisiwa.ui.form.Form;
import org.kisiwa.ui.form.InputControls;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.ValueField;
import org.kisiwa.ui.widget.Widgets;

/** The wizard's first step: a name, coordinates as a map gives them, and the time zone that follows from them. */
final class PlaceStep extends VBox {
    private static final double WIDE_FIELD = 260;

    PlaceStep(Draft draft, TextField name) {
        super(8);
        ValueField coordinates = Widgets.named("site-coordinates", new ValueField(text -> {
            Coordinates to = CoordinateText.parse(text);
            return () -> draft.moveTo(to);
        }));
        coordinates.setAlignment(Pos.CENTER_LEFT);
        coordinates.setPromptText(Words.say("start.place.prompt"));
        ValueField zone = Widgets.named("site-utcOffsetH", new ValueField(text -> {
            double offsetH = text.isBlank()
                    ? CivilTime.offsetH(draft.place())
                    : InputControls.typed(text, SiteInputs.UTC_OFFSET_H.range(), SiteInputs.UTC_OFFSET_H.unit());
            SiteInputs.UTC_OFFSET_H.check(OptionalDouble.of(offsetH));
            return () -> draft.editSettings("", settings -> settings.withNumber(SiteInputs.UTC_OFFSET_H, offsetH));
        }));
        zone.setUnit(Words.of(SiteInputs.UTC_OFFSET_H.unit().symbol(draft.settings())));
        Label taken = Widgets.named("place-taken", Widgets.note(""));
        getChildren()
                .addAll(
                        Form.row(Words.say("start.place.name"), Words.say("start.place.nameHelp"), name),
                        Form.row(
                                Words.say("start.place.coordinates"),
                                Words.say("start.place.coordinatesHelp"),
                                coordinates),
                        Form.row(Words.of(SiteInputs.UTC_OFFSET_H.label()), Words.say("start.place.zoneHelp"), zone),
                        taken);
        Stream.of(name, coordinates, zone).forEach(field -> Widgets.fixWidth(field, WIDE_FIELD));
        Live.on(this, draft.scenario(), draft.placed()).watch(() -> {
            coordinates.display(draft.placed().getValue() ? Words.of(Place.describe(draft.place())) : "");
            zone.display(draft.isPlaced() ? Words.plain(offsetH(draft)) : "");
            taken.setText(describe(draft));
        });
    }

    private static double offsetH(Draft draft) {
        return Place.of(draft.settings()).orElseThrow().utcOffsetH();
    }

    private static String describe(Draft draft) {
        if (!draft.placed().getValue()) {
            return Words.say("start.place.none");
        }
        double civilH = CivilTime.offsetH(draft.place());
        return civilH == offsetH(draft)
                ? Words.say("start.place.zoneTaken", Zones.name(civilH))
                : Words.say("start.place.zoneDiffers", Zones.name(civilH));
    }
}
