package org.kisiwa.equipment;

import java.util.List;
import org.kisiwa.equipment.battery.BatteryBank;
import org.kisiwa.equipment.converter.TwoWayConverter;
import org.kisiwa.equipment.generator.BackupGenerator;
import org.kisiwa.equipment.generator.MainGenerator;
import org.kisiwa.equipment.hydro.Hydro;
import org.kisiwa.equipment.pv.Pv;
import org.kisiwa.equipment.wind.Wind;
import org.kisiwa.plant.Components;

/** The components that Kisiwa comes with, for code that must name one of them. Other code loops over {@link Components}. */
public final class Equipment {
    public static final Pv PV = Components.only(Pv.class);
    public static final Wind WIND = Components.only(Wind.class);
    public static final BatteryBank BATTERY = Components.only(BatteryBank.class);
    public static final MainGenerator GENERATOR = Components.only(MainGenerator.class);
    public static final List<BackupGenerator> GENERATORS = Components.allOf(BackupGenerator.class);
    public static final Hydro HYDRO = Components.only(Hydro.class);
    public static final TwoWayConverter CONVERTER = Components.only(TwoWayConverter.class);

    private Equipment() {}
}
