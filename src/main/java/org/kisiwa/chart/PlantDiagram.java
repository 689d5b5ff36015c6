package org.kisiwa.chart;

import java.awt.Color;
import java.util.List;
import java.util.Optional;
import org.kisiwa.plant.Component;
import org.kisiwa.result.Analysis;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.text.DataTable;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;

/** What a single-line diagram shows: the things on each bus, and the energy that passes between them in the first year. */
public record PlantDiagram(Text title, List<Item> items) {
    /** Where an item stands, from left to right. The DC bus runs after the first column, and the AC bus after the second. */
    public enum Column {
        DC_PARTS,
        AC_SOURCES,
        AC_LOADS
    }

    /** The energy of a year on one item's connection to a bus, measured at the bus. */
    public record Exchange(double toBusKwh, double fromBusKwh) {
        static final Exchange NONE = new Exchange(0, 0);
    }

    /**
     * The words and the look of an item.
     *
     * @param part empty for a load, and for energy that is lost
     * @param isBuilt false for a part that is only on offer, or that comes with a second stage
     */
    public record Face(Symbol symbol, Color color, Text name, Text detail, Optional<Component> part, boolean isBuilt) {
        /** Whether it has inputs of its own, as against being an outcome. */
        public boolean isEditable() {
            return symbol != Symbol.DUMP && symbol != Symbol.UNMET;
        }
    }

    /** Only the converter exchanges energy with both buses. */
    public record Item(Column column, Face face, Exchange dc, Exchange ac) {}

    public PlantDiagram {
        items = List.copyOf(items);
    }

    /** The parts that a design pays for. */
    public static PlantDiagram asBuilt(Analysis analysis) {
        return new DiagramItems(analysis.scenario(), Optional.of(analysis), false).diagram();
    }

    /** With the parts that a search may still build. */
    public static PlantDiagram onOffer(Analysis analysis) {
        return new DiagramItems(analysis.scenario(), Optional.of(analysis), true).diagram();
    }

    /** The same without flows, for a scenario that cannot be simulated. */
    public static PlantDiagram withoutResult(Scenario scenario) {
        return new DiagramItems(scenario, Optional.empty(), true).diagram();
    }

    public List<Item> in(Column column) {
        return items.stream().filter(item -> item.column() == column).toList();
    }

    public boolean has(Component part) {
        return items.stream().anyMatch(item -> item.face().part().equals(Optional.of(part)));
    }

    /** False for a scenario that has no result. With one, the load at least is either served or unmet. */
    boolean hasFlows() {
        return items.stream()
                .anyMatch(item -> item.ac().fromBusKwh() > 0 || item.face().symbol() == Symbol.UNMET);
    }

    public Figure figure() {
        return new Figure(title, words -> DiagramPlot.chart(this, words), this::table);
    }

    private DataTable table() {
        return new DataTable.Builder(items.size())
                .column(Message.of("chart.part"), row -> items.get(row).face().name())
                .column(
                        Message.of("diagram.column.size"),
                        row -> items.get(row).face().detail())
                .column(
                        Message.of("diagram.column.toDc"),
                        row -> items.get(row).dc().toBusKwh())
                .column(
                        Message.of("diagram.column.fromDc"),
                        row -> items.get(row).dc().fromBusKwh())
                .column(
                        Message.of("diagram.column.toAc"),
                        row -> items.get(row).ac().toBusKwh())
                .column(
                        Message.of("diagram.column.fromAc"),
                        row -> items.get(row).ac().fromBusKwh())
                .build();
    }
}
