package org.kisiwa.ui.importer;

import java.net.URI;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;
import javafx.scene.layout.VBox;
import org.kisiwa.data.Coordinates;
import org.kisiwa.download.WeatherRequest;
import org.kisiwa.download.WeatherService;
import org.kisiwa.download.YearSpan;
import org.kisiwa.input.Settings;
import org.kisiwa.input.Unit;
import org.kisiwa.site.CoordinateText;
import org.kisiwa.site.SiteInputs;
import org.kisiwa.text.InputException;
import org.kisiwa.ui.state.Prefs;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Notation;
import org.kisiwa.ui.widget.Segments;
import org.kisiwa.ui.widget.Widgets;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The choices of a download, with what they would send. */
final class DownloadForm extends VBox {
    private static final String SERVER_KEY = "download.server";
    private static final double FIELD_WIDTH = 165;

    /** A request, and the server to put it to. */
    record Order(WeatherRequest request, URI server) {
        URI address() {
            return request.address(server);
        }
    }

    private final Segments<WeatherService> services =
            Widgets.named("download-source", Segments.of(WeatherService.values(), this::choose));
    private final Label about = Widgets.note("");
    private final TextField latitude = Widgets.named("download-latitude", new TextField());
    private final TextField longitude = Widgets.named("download-longitude", new TextField());
    private final TextField years =
            Widgets.named("download-years", new TextField(YearSpan.recent().describe()));
    private final TextField server = Widgets.named("download-server", new TextField());
    private final Node yearsBox = captioned(Words.say("downloadDialog.years"), years);
    private final Label sent = Widgets.named("download-sent", Widgets.paragraph(""));
    private final SimpleObjectProperty<Optional<Order>> order = new SimpleObjectProperty<>(Optional.empty());
    private WeatherService service = WeatherService.NASA_POWER;

    DownloadForm(Settings site, Prefs prefs) {
        super(Widgets.GAP);
        SiteInputs.LATITUDE.numberIn(site).ifPresent(value -> latitude.setText(Words.plain(value)));
        SiteInputs.LONGITUDE.numberIn(site).ifPresent(value -> longitude.setText(Words.plain(value)));
        server.setText(prefs.text(SERVER_KEY));

        Node place = Widgets.row(
                Widgets.GAP,
                captioned(Words.say("downloadDialog.latitude"), latitude),
                captioned(Words.say("downloadDialog.longitude"), longitude),
                yearsBox);
        getChildren().addAll(new VBox(6, services, about), place, sent, serverFold());
        Stream.of(latitude, longitude, years, server)
                .forEach(field -> field.textProperty().addListener((property, before, after) -> review()));
        Stream.of(latitude, longitude)
                .forEach(field -> field.setTextFormatter(new TextFormatter<>(change -> sharePair(field, change))));
        choose(service);
    }

    /** A pair that is pasted into either field fills both. */
    private TextFormatter.Change sharePair(TextField field, TextFormatter.Change change) {
        pairIn(change.getText())
                .ifPresent(pair -> Platform.runLater(() -> {
                    latitude.setText(Words.plain(pair.latitude()));
                    longitude.setText(Words.plain(pair.longitude()));
                    field.end();
                }));
        return change;
    }

    private static Optional<Coordinates> pairIn(String text) {
        try {
            return Optional.of(CoordinateText.parse(text));
        } catch (InputException notAPair) {
            return Optional.empty();
        }
    }

    /** Empty while something is missing or wrong. */
    ObservableValue<Optional<Order>> order() {
        return order;
    }

    void rememberServer(Prefs prefs) {
        prefs.put(SERVER_KEY, server.getText().strip());
    }

    private static Node captioned(String caption, TextField field) {
        Widgets.fixWidth(field, FIELD_WIDTH);
        Label label = Widgets.hint(caption);
        label.setLabelFor(field);
        return new VBox(3, label, field);
    }

    /** It starts open when another server is in use, so that none is asked unseen. */
    private Node serverFold() {
        String title = Words.say("downloadDialog.server");
        server.setAccessibleText(title);
        VBox folded = new VBox(3, server, Widgets.note(Words.say("downloadDialog.server.help")));
        Hyperlink link = Widgets.named(
                "download-fold", Widgets.styled(new Hyperlink(title, new FontIcon(Feather.CHEVRON_RIGHT)), "fold"));
        link.getGraphic().rotateProperty().bind(folded.visibleProperty().map(open -> open ? 90 : 0));
        link.setOnAction(event -> Widgets.show(folded, !folded.isVisible()));
        Widgets.show(folded, !server.getText().isEmpty());
        return new VBox(3, link, folded);
    }

    private void choose(WeatherService chosen) {
        service = chosen;
        services.display(chosen);
        yearsBox.setVisible(chosen == WeatherService.NASA_POWER);
        about.setText(
                switch (chosen) {
                    case NASA_POWER -> Words.say("downloadDialog.about.nasa");
                    case PVGIS -> Words.say("downloadDialog.about.pvgis");
                });
        review();
    }

    private void review() {
        sent.getStyleClass().remove("error");
        if (latitude.getText().isBlank() || longitude.getText().isBlank()) {
            order.set(Optional.empty());
            sent.setText(Words.say("downloadDialog.noPlace"));
            return;
        }
        try {
            server.setPromptText(service.server("").toString());
            WeatherRequest request = new WeatherRequest(
                    service,
                    Notation.number(latitude.getText(), SiteInputs.LATITUDE.range(), Unit.NONE),
                    Notation.number(longitude.getText(), SiteInputs.LONGITUDE.range(), Unit.NONE),
                    Optional.of(years.getText())
                            .filter(text -> service == WeatherService.NASA_POWER && !text.isBlank())
                            .map(YearSpan::parse));
            URI asked = service.server(server.getText());
            order.set(Optional.of(new Order(request, asked)));
            sent.setText(Words.of(request.disclosure(asked)));
        } catch (InputException e) {
            order.set(Optional.empty());
            sent.getStyleClass().add("error");
            sent.setText(Words.of(e.problem()));
        }
    }
}
