package org.kisiwa.chart;

import java.awt.Color;
import java.util.List;
import java.util.function.IntBinaryOperator;
import org.kisiwa.accounts.CostItem;
import org.kisiwa.cost.CostKind;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.plant.Component;

/** One colour for each source, after Okabe and Ito's set for colour-blind readers. */
public final class Palette {
    public static final Color PV = of(Equipment.PV);
    public static final Color WIND = of(Equipment.WIND);
    public static final Color BATTERY = of(Equipment.BATTERY);
    public static final Color GENERATOR = of(Equipment.GENERATOR);
    public static final Color CONVERTER = of(Equipment.CONVERTER);
    public static final Color UNMET = new Color(0xC1272D);
    public static final Color CHARGING = new Color(0xA3DBC8);
    public static final Color DUMPED = new Color(0xDDD6C8);
    public static final Color HEAT = new Color(0xD55E00);
    public static final Color ACCENT = new Color(0x0072B2);
    public static final Color INK = new Color(0x1F2328);

    static final Color REVENUE = new Color(0x117733);
    static final Color GRANT = new Color(0x99C9A0);
    static final Color MUTED = new Color(0x59636E);
    static final Color GRID = new Color(0xE8EBEF);
    static final Color RULE = new Color(0xB7BEC6);

    private static final List<Color> ALTERNATIVES =
            List.of(ACCENT, HEAT, new Color(0x7B4FA3), new Color(0x8C8C1E), GENERATOR, BATTERY, CONVERTER, WIND);

    private Palette() {}

    public static Color of(Component part) {
        return new Color(part.rgb());
    }

    /** Kinds of cost take shades that no source has. */
    static Color of(CostKind kind) {
        return new Color(
                switch (kind) {
                    case CAPITAL -> 0x1B3F66;
                    case EXPANSION -> 0x7B4FA3;
                    case REPLACEMENT -> 0x4A7FB5;
                    case UPKEEP -> 0xA9C6E3;
                    case FUEL -> 0x8A5A2B;
                    case SALVAGE -> 0xCFD4DA;
                });
    }

    static Color of(CostItem item) {
        return switch (item) {
            case PLANT -> of(CostKind.CAPITAL);
            case NETWORK -> new Color(0x7B4FA3);
            case SOFT_COSTS -> new Color(0xC9B3DD);
            case RENEWALS -> of(CostKind.REPLACEMENT);
            case UPKEEP -> of(CostKind.UPKEEP);
            case FUEL -> of(CostKind.FUEL);
            case STAFF -> new Color(0xDDCC77);
        };
    }

    /** The colour of a study's row. */
    public static Color alternative(int index) {
        return ALTERNATIVES.get(index % ALTERNATIVES.size());
    }

    /** Kinds of customer take Paul Tol's muted set, which no source uses. */
    public static Color customers(int index) {
        int[] colors = {
            0x332288, 0x6677CC, 0x88CCEE, 0xCC6677, 0xDDCC77, 0x44AA99, 0x117733, 0x882255, 0x999933, 0xAA4499
        };
        return new Color(colors[index % colors.length]);
    }

    static Color faded(Color color, double opacity) {
        return new Color(color.getRed(), color.getGreen(), color.getBlue(), (int) Math.round(255 * opacity));
    }

    /** A colour at a place from 0 to 1 along a run of colours. */
    static Color along(List<Color> run, double place) {
        double scaled = Math.max(0, Math.min(1, place)) * (run.size() - 1);
        Color from = run.get((int) scaled);
        Color to = run.get(Math.min(run.size() - 1, (int) scaled + 1));
        IntBinaryOperator mix = (a, b) -> (int) Math.round(a + (b - a) * (scaled % 1));
        return new Color(
                mix.applyAsInt(from.getRed(), to.getRed()),
                mix.applyAsInt(from.getGreen(), to.getGreen()),
                mix.applyAsInt(from.getBlue(), to.getBlue()));
    }

    /** From nearly white through a colour to its dark shade. */
    static List<Color> shades(Color color) {
        return List.of(new Color(0xFAFAF7), color, color.darker().darker());
    }
}
