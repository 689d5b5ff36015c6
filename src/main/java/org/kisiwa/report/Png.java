package org.kisiwa.report;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleInsets;
import org.kisiwa.chart.Figure;
import org.kisiwa.chart.Palette;
import org.kisiwa.chart.Typeface;
import org.kisiwa.input.Conventions;
import org.kisiwa.io.AtomicFile;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;
import org.kisiwa.text.Wording;

/** A chart as a picture that stands on its own: titled, and at print resolution. */
public final class Png {
    /** The chart is laid out at this size, as on a screen. */
    public static final int WIDTH = 900;

    private static final int HEIGHT = 480;

    /** 2,700 pixels give 300 dots an inch across a landscape page. */
    private static final int SCALE = 3;

    private Png() {}

    public static BufferedImage image(Figure figure, Text caption, Wording words) {
        JFreeChart chart = figure.chart(words);
        chart.setPadding(new RectangleInsets(10, 12, 8, 12));
        chart.setTitle(text(words.of(figure.title()), Typeface.BOLD.at(15)));
        chart.addSubtitle(0, text(words.of(caption), Typeface.REGULAR.at(11)));
        return draw(chart);
    }

    private static BufferedImage draw(JFreeChart chart) {
        BufferedImage image = new BufferedImage(WIDTH * SCALE, HEIGHT * SCALE, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(SCALE, SCALE);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        chart.draw(graphics, new Rectangle(WIDTH, HEIGHT));
        graphics.dispose();
        return image;
    }

    public static void write(BufferedImage image, Path file) {
        AtomicFile.write(file, out -> ImageIO.write(image, "png", out));
    }

    static byte[] bytes(BufferedImage image) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            ImageIO.write(image, "png", bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Says whose figures these are, and whether they may be trusted. */
    public static Text caption(Scenario scenario) {
        Text name = Text.name(scenario.name());
        Text withNotice = Message.of("text.sentence", name).followedBy(Conventions.PUBLISHED_NOTICE);
        return scenario.settings().isPublished() ? withNotice : name;
    }

    private static TextTitle text(String text, Font font) {
        TextTitle title = new TextTitle(text, font);
        title.setPaint(Palette.INK);
        title.setHorizontalAlignment(HorizontalAlignment.LEFT);
        title.setTextAlignment(HorizontalAlignment.LEFT);
        return title;
    }
}
