package org.kisiwa.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.kisiwa.text.DataTable;
import org.kisiwa.text.Heading;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;
import org.kisiwa.text.UnitSymbol;
import org.kisiwa.text.Wording;
import org.kisiwa.time.ModelYear;
import org.kisiwa.time.Series;

/** A year at a glance: a column for each day, a row for each hour. */
public final class HeatMap {
    private HeatMap() {}

    /** Shades run from the least to the greatest value. */
    public static Figure of(Text title, String unit, Series year, Color color) {
        int perDay = year.size() / ModelYear.DAYS;
        DataTable.Builder table = new DataTable.Builder(year.size())
                .column(Message.of("chart.localTime"), row -> ModelYear.stamp(row * 24.0 / perDay))
                .column(new Heading(title, unit), year::get);
        return new Figure(
                title,
                words -> chart(unit, year, color, words),
                table::build,
                Constants.sentence(title, year, UnitSymbol.of(unit)));
    }

    private static JFreeChart chart(String unit, Series year, Color color, Wording words) {
        ColorScale scale = new ColorScale(year.min(), year.max(), Palette.shades(color));
        XYPlot plot = Style.plot(TimeScale.of(TimeWindow.YEAR, words), TimeScale.ofDay(words));
        plot.addAnnotation(new Cells(year, scale));
        JFreeChart chart = Style.chart(plot, false);
        chart.addSubtitle(scale.legend(words.of(UnitSymbol.of(unit)), words));
        return chart;
    }

    /** Paints all cells as one picture of the plot's size, which keeps their edges sharp and the drawing quick. */
    private static final class Cells extends Overlay {
        private static final long serialVersionUID = 1L;

        private final int[] colors;

        Cells(Series year, ColorScale scale) {
            int[] shades = IntStream.rangeClosed(0, 255)
                    .map(level -> scale.at(level / 255.0).getRGB())
                    .toArray();
            colors = year.stream()
                    .mapToInt(value -> shades[(int) Math.round(255 * scale.place(value))])
                    .toArray();
        }

        @Override
        void paint(Graphics2D graphics, Rectangle2D area, ValueAxis x, ValueAxis y) {
            Rectangle box = area.getBounds();
            int perDay = colors.length / ModelYear.DAYS;
            int width = Math.max(ModelYear.DAYS, box.width);
            int height = Math.max(1, box.height);
            int[] pixels = new int[width * height];
            Arrays.setAll(pixels, i -> {
                int day = i % width * ModelYear.DAYS / width;
                return colors[day * perDay + (height - 1 - i / width) * perDay / height];
            });
            BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
            image.getRaster().setDataElements(0, 0, width, height, pixels);
            graphics.drawImage(image, box.x, box.y, box.width, box.height, null);
        }
    }
}
