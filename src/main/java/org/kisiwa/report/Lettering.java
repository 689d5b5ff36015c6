package org.kisiwa.report;

import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.io.InputStream;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.kisiwa.chart.Typeface;

/** Sets text in a PDF in the bundled font. Words with letters that it lacks are drawn as outlines of the system's fonts. */
final class Lettering {
    private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);
    /** The font lacks it, and as an outline it would drop CO₂ from the searchable text. */
    private static final String SUBSCRIPT = "₂";

    private final Map<Typeface, PDFont> fonts = new EnumMap<>(Typeface.class);

    /** A font, its size in points, and a colour. */
    record Ink(Typeface face, float size, Color color) {
        double lineHeight() {
            return 1.38 * size;
        }
    }

    Lettering(PDDocument document) throws IOException {
        for (Typeface face : Typeface.values()) {
            try (InputStream in = face.open()) {
                fonts.put(face, PDType0Font.load(document, in));
            }
        }
    }

    /** Whether no font on this computer has some letter of the text. */
    static boolean lacksLetters(String text) {
        return runs(text).stream()
                .anyMatch(run -> !run.equals(SUBSCRIPT)
                        && !isBundled(run)
                        && new Font(Font.SANS_SERIF, Font.PLAIN, 1).canDisplayUpTo(run) >= 0);
    }

    double width(String text, Ink ink) throws IOException {
        double width = 0;
        for (String run : runs(text)) {
            width += run.equals(SUBSCRIPT)
                    ? width("2", lowered(ink))
                    : isBundled(run)
                            ? font(ink).getStringWidth(run) / 1000 * ink.size()
                            : foreign(run, ink).getAdvance();
        }
        return width;
    }

    /** Breaks text at spaces, or inside a word that is longer than a line. */
    List<String> wrap(String text, Ink ink, double width) throws IOException {
        List<String> lines = new ArrayList<>();
        String line = "";
        // A figure stays on one line with its unit, and with a currency such as "KES" before it.
        for (String word : text.split("(?<!\\d)(?!(?<=\\p{Lu}{3}) \\d) | (?=\\p{Ll}{3})", -1)) {
            String longer = line.isEmpty() ? word : line + " " + word;
            if (!line.isEmpty() && width(longer, ink) > width) {
                lines.add(line);
                longer = word;
            }
            line = longer;
            while (line.codePointCount(0, line.length()) > 1 && width(line, ink) > width) {
                int cut = line.offsetByCodePoints(0, 1);
                while (width(line.substring(0, line.offsetByCodePoints(cut, 1)), ink) <= width) {
                    cut = line.offsetByCodePoints(cut, 1);
                }
                lines.add(line.substring(0, cut));
                line = line.substring(cut);
            }
        }
        lines.add(line);
        return lines;
    }

    void draw(PDPageContentStream page, String text, Ink ink, double x, double baseline) throws IOException {
        page.setNonStrokingColor(ink.color());
        double left = x;
        for (String run : runs(text)) {
            if (run.equals(SUBSCRIPT)) {
                draw(page, "2", lowered(ink), left, baseline - 0.15 * ink.size());
            } else if (isBundled(run)) {
                page.beginText();
                page.setFont(font(ink), ink.size());
                page.newLineAtOffset((float) left, (float) baseline);
                page.showText(run);
                page.endText();
            } else {
                fill(page, foreign(run, ink).getOutline(new AffineTransform(1, 0, 0, -1, left, baseline)));
            }
            left += width(run, ink);
        }
    }

    private PDFont font(Ink ink) {
        return Objects.requireNonNull(fonts.get(ink.face()));
    }

    private static Ink lowered(Ink ink) {
        return new Ink(ink.face(), 0.7f * ink.size(), ink.color());
    }

    /** The text in stretches that are all in the bundled font or all outside it, with each subscript apart. */
    private static List<String> runs(String text) {
        return Arrays.stream(text.split("(?=₂)|(?<=₂)", -1))
                .flatMap(part -> runsOf(part).stream())
                .toList();
    }

    private static List<String> runsOf(String text) {
        String clean = Normalizer.normalize(text, Normalizer.Form.NFC).replaceAll("\\p{Cc}", " ");
        if (isBundled(clean)) {
            return List.of(clean);
        }
        List<String> runs = new ArrayList<>();
        for (String word : clean.split("(?<= )", -1)) {
            if (!runs.isEmpty() && isBundled(runs.get(runs.size() - 1)) == isBundled(word)) {
                runs.add(runs.remove(runs.size() - 1) + word);
            } else {
                runs.add(word);
            }
        }
        return runs;
    }

    private static boolean isBundled(String text) {
        // Java claims to display invisible marks that the font has no glyph for.
        return Typeface.REGULAR.bare().canDisplayUpTo(text) < 0
                && text.chars().noneMatch(c -> Character.getType(c) == Character.FORMAT || c == 0x2028 || c == 0x2029);
    }

    private static TextLayout foreign(String text, Ink ink) {
        Font font = new Font(Font.SANS_SERIF, ink.face() == Typeface.BOLD ? Font.BOLD : Font.PLAIN, 1);
        return new TextLayout(text, font.deriveFont(0.92f * ink.size()), EXACT);
    }

    private static void fill(PDPageContentStream page, Shape outline) throws IOException {
        float[] point = new float[6];
        for (PathIterator path = outline.getPathIterator(null, 0.01); !path.isDone(); path.next()) {
            switch (path.currentSegment(point)) {
                case PathIterator.SEG_MOVETO -> page.moveTo(point[0], point[1]);
                case PathIterator.SEG_LINETO -> page.lineTo(point[0], point[1]);
                default -> page.closePath();
            }
        }
        page.fill();
    }
}
