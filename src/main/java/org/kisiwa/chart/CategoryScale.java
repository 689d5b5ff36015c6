package org.kisiwa.chart;

import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.CategoryLabelPosition;
import org.jfree.chart.axis.CategoryTick;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.text.TextBlock;
import org.jfree.chart.ui.RectangleEdge;
import org.kisiwa.text.Names;

/** A category axis that leaves labels out where they would collide, and never cuts one down to dots. */
final class CategoryScale extends CategoryAxis {
    private static final long serialVersionUID = 1L;
    private static final int MAX_LABEL_LENGTH = 44;

    CategoryScale() {
        setLowerMargin(0.01);
        setUpperMargin(0.01);
        setCategoryMargin(0.3);
        setCategoryLabelPositionOffset(4);
    }

    @Override
    public List<CategoryTick> refreshTicks(Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
        List<?> categories = ((CategoryPlot) getPlot()).getCategoriesForAxis(this);
        boolean level = RectangleEdge.isTopOrBottom(edge);
        FontMetrics metrics = graphics.getFontMetrics(Style.TEXT);
        IntStream widths = categories.stream().mapToInt(each -> metrics.stringWidth(each.toString()));
        // A long run of numbers reads as one number unless they stand well apart.
        int gap = categories.size() > 12 ? 7 : 3;
        double needed = level ? gap + widths.max().orElse(0) : metrics.getHeight() - 2;
        double room = Math.max(1, level ? area.getWidth() : area.getHeight());
        int every = (int) Math.max(1, Math.ceil(needed * categories.size() / room));
        CategoryLabelPosition position = getCategoryLabelPositions().getLabelPosition(edge);
        List<CategoryTick> ticks = new ArrayList<>();
        double depth = 0;
        for (int i = 0; i < categories.size(); i++) {
            Comparable<?> category = (Comparable<?>) categories.get(i);
            String text = i % every == 0 ? Names.excerpt(category.toString(), MAX_LABEL_LENGTH) : "";
            TextBlock label = new TextBlock();
            label.addLine(text, Style.TEXT, Palette.MUTED);
            double extent = level
                    ? calculateTextBlockHeight(label, position, graphics)
                    : calculateTextBlockWidth(label, position, graphics);
            depth = Math.max(depth, extent);
            ticks.add(new CategoryTick(category, label, position.getLabelAnchor(), position.getRotationAnchor(), 0));
        }
        state.setMax(depth);
        return ticks;
    }
}
