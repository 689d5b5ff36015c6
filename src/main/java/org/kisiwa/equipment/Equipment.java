package org.kisiwa.equipment;

import org.kisiwa.equipment.battery.BatteryBank;
import org.kisiwa.equipment.converter.TwoWayConverter;
import org.kisiwa.equipment.generator.BackupGenerator;
import org.kisiwa.equipment.pv.Pv;
import org.kisiwa.equipment.wind.Wind;
import org.kisiwa.plant.Components;

/** The components that Kisiwa comes with, for code that must name one of them. Other code loops over {@link Components}. */
public final class Equipment {
    public static final Pv PV = Components.only(Pv.class);
    public static final Wind WIND = Components.only(Wind.class);
    public static final BatteryBank BATTERY = Components.only(BatteryBank.class);
    public static final BackupGenerator GENERATOR = Components.only(BackupGenerator.class);
    public static final TwoWayConverter CONVERTER = Components.only(TwoWayConverter.class);

    private Equipment() {}
}
