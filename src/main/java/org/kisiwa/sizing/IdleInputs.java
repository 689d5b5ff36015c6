package org.kisiwa.sizing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.SiteData;
import org.kisiwa.model.BatteryInputs;
import org.kisiwa.model.ConverterInputs;
import org.kisiwa.model.FinanceInputs;
import org.kisiwa.model.GeneratorInputs;
import org.kisiwa.model.Input;
import org.kisiwa.model.LifetimeInputs;
import org.kisiwa.model.LoadInputs;
import org.kisiwa.model.NumberInput;
import org.kisiwa.model.OperatingRules;
import org.kisiwa.model.OperationInputs;
import org.kisiwa.model.Part;
import org.kisiwa.model.PvInputs;
import org.kisiwa.model.QuoteInputs;
import org.kisiwa.model.Scenario;
import org.kisiwa.model.Settings;
import org.kisiwa.model.SiteInputs;
import org.kisiwa.model.Size;
import org.kisiwa.model.UncertaintyInputs;
import org.kisiwa.model.WeatherInputs;
import org.kisiwa.model.WindInputs;

/** The inputs that can have no effect on a scenario as it stands, and why. */
public final class IdleInputs {
    /**
     * Inputs that are idle for one reason.
     *
     * @param surprising whether someone who changed one would expect it to act
     */
    record Group(String reason, boolean surprising, List<? extends Input<?>> inputs) {}

    private final SiteData data;
    private final Settings settings;
    private final List<Group> groups = new ArrayList<>();

    public IdleInputs(Scenario scenario) {
        data = scenario.data();
        settings = scenario.settings();
        sun();
        wind();
        synthesis();
        parts();
        years();
        published();
    }

    /** Words that can follow "because", if the input is idle. */
    public Optional<String> reasonFor(Input<?> input) {
        return groups.stream()
                .filter(group -> group.inputs().contains(input))
                .map(Group::reason)
                .findFirst();
    }

    /** An input that was changed and cannot act must not pass in silence. */
    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        for (Group group : groups) {
            String keys = group.inputs().stream()
                    .filter(input -> !settings.isDefault(input))
                    .map(Input::key)
                    .collect(Collectors.joining(", "));
            if (group.surprising() && !keys.isEmpty()) {
                warnings.add("No effect, because %s: %s.".formatted(group.reason(), keys));
            }
        }
        return warnings;
    }

    private void sun() {
        List<Input<?>> plane = List.of(PvInputs.TILT_DEG, PvInputs.AZIMUTH_DEG);
        if (data.has(Quantity.PV_YIELD)) {
            surprise(
                    "the PV yield is ready-made",
                    List.of(
                            WeatherInputs.SOLAR_SCALE,
                            PvInputs.DERATING,
                            PvInputs.TEMP_COEFF_PER_C,
                            PvInputs.NOCT_C,
                            PvInputs.TILT_DEG,
                            PvInputs.AZIMUTH_DEG));
        } else if (data.has(Quantity.PLANE_IRRADIANCE)) {
            surprise("the sunshine is on the array's plane already", plane);
        } else if (settings.isPublished()) {
            surprise("the published conventions lay the array flat", plane);
        }
    }

    private void wind() {
        List<Input<?>> ofSite = List.of(WeatherInputs.WIND_HEIGHT_M, SiteInputs.ELEVATION_M);
        if (data.has(Quantity.WIND_YIELD)) {
            surprise(
                    "the wind yield is ready-made",
                    List.of(
                            WeatherInputs.WIND_SCALE,
                            WindInputs.HUB_HEIGHT_M,
                            WindInputs.POWER_CURVE,
                            WindInputs.SHEAR_EXPONENT,
                            WindInputs.CUT_IN_MS,
                            WindInputs.RATED_MS,
                            WindInputs.CUT_OUT_MS));
            plain("the wind yield is ready-made", ofSite);
        } else if (!data.has(Quantity.WIND_SPEED)) {
            plain("the site has no wind data", ofSite);
            plain("the site has no wind data", List.of(WeatherInputs.WIND_SCALE, UncertaintyInputs.WIND));
            if (sizesOf(Part.WIND).allMatch(size -> size.isZero(settings) && settings.isDefault(size.min()))) {
                plain("the site has no wind data", without(WindInputs.ALL, WindInputs.COUNT));
            }
        }
        if (settings.get(WindInputs.POWER_CURVE).isGiven()) {
            surprise(
                    "the turbine has its own power curve",
                    List.of(WindInputs.CUT_IN_MS, WindInputs.RATED_MS, WindInputs.CUT_OUT_MS));
        }
    }

    private void synthesis() {
        if (Quantity.MONTHLY.stream().noneMatch(data::isSynthetic)) {
            surprise("the weather is given hour by hour", WeatherInputs.SYNTHESIS);
        }
        unlessSynthetic(Quantity.GHI, WeatherInputs.SUN_VARIATION, WeatherInputs.SUN_PERSISTENCE);
        unlessSynthetic(Quantity.TEMPERATURE, WeatherInputs.TEMP_SWING_C);
        unlessSynthetic(
                Quantity.WIND_SPEED,
                WeatherInputs.WEIBULL_K,
                WeatherInputs.WIND_PERSISTENCE,
                WeatherInputs.WIND_CYCLE,
                WeatherInputs.WIND_PEAK_HOUR);
        if (!data.isSynthetic(Quantity.LOAD)) {
            surprise("the load is given hour by hour", LoadInputs.SYNTHESIS);
        }
    }

    private void unlessSynthetic(Quantity quantity, Input<?>... inputs) {
        if (!data.isSynthetic(quantity)) {
            plain("its quantity is not made from monthly means", List.of(inputs));
        }
    }

    private void parts() {
        ifOff(Size.PV, PvInputs.ALL);
        ifOff(Size.WIND, WindInputs.ALL);
        ifOff(Size.BATTERY, BatteryInputs.ALL);
        for (Size size : Size.values()) {
            if (!settings.get(size.searched())) {
                plain("this size is not searched", List.of(size.min(), size.max()));
            }
        }
        if (!settings.isDefault(BatteryInputs.MAX_POWER_KW)) {
            surprise("battery.maxPowerKw is fixed", List.of(BatteryInputs.C_RATE));
        }
        if (!OperatingRules.of(settings).cycleCharging()) {
            surprise("the generator follows the load", List.of(OperationInputs.SET_POINT_SOC));
        }
        List<NumberInput> rivals = QuoteInputs.ofRivals(settings);
        surprise(
                "the scenario has this type, and its own values count",
                QuoteInputs.ALL.stream()
                        .filter(quote -> rivals.stream().noneMatch(quote::equals))
                        .toList());
    }

    /** The generator is not among these, since its inputs also make the baseline. */
    private void ifOff(Size size, List<Input<?>> inputs) {
        if (!settings.get(size.searched()) && sizesOf(size.part()).allMatch(each -> each.isZero(settings))) {
            plain("this part is off", without(inputs, size.input()));
        }
    }

    private void years() {
        if (!settings.get(LifetimeInputs.EVERY_YEAR)) {
            plain("only one year is simulated", without(LifetimeInputs.CHANGE, LifetimeInputs.EVERY_YEAR));
            plain("only one year is simulated", LifetimeInputs.SECOND_STAGE);
            plain("only one year is simulated", List.of(UncertaintyInputs.GROWTH));
        } else if (!settings.get(LifetimeInputs.STAGED)) {
            plain("there is only one stage", without(LifetimeInputs.SECOND_STAGE, LifetimeInputs.STAGED));
        }
    }

    private void published() {
        if (settings.isPublished()) {
            plain(
                    "the published conventions leave it out",
                    List.of(
                            SiteInputs.ELEVATION_M,
                            FinanceInputs.SALVAGE,
                            GeneratorInputs.CO2_KG_PER_FUEL,
                            PvInputs.LIFE_YEARS,
                            PvInputs.REPLACEMENT_FRACTION,
                            WindInputs.LIFE_YEARS,
                            WindInputs.REPLACEMENT_FRACTION,
                            ConverterInputs.LIFE_YEARS,
                            ConverterInputs.REPLACEMENT_FRACTION));
        }
    }

    private Stream<Size> sizesOf(Part part) {
        return Arrays.stream(Size.values()).filter(size -> size.part() == part && size.counts(settings));
    }

    private static List<Input<?>> without(List<Input<?>> inputs, Input<?> kept) {
        return inputs.stream().filter(input -> !input.equals(kept)).toList();
    }

    private void surprise(String reason, List<? extends Input<?>> inputs) {
        groups.add(new Group(reason, true, inputs));
    }

    private void plain(String reason, List<? extends Input<?>> inputs) {
        groups.add(new Group(reason, false, inputs));
    }
}
