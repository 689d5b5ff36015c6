package org.kisiwa.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kisiwa.Fixtures;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.result.Analysis;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Wording;
import org.kisiwa.time.ModelYear;

class PlantDiagramTest {
    private static final String BARE = "generator.ratedKw=0 converter.efficiency=0.8 ";

    /** Each item as "name | detail | to DC, from DC, to AC, from AC", in kWh a day. */
    private static List<String> daily(PlantDiagram diagram) {
        return diagram.items().stream()
                .map(item -> Wording.LABELS.of(item.face().name()) + " | "
                        + Wording.LABELS.of(item.face().detail()) + " | "
                        + DoubleStream.of(
                                        item.dc().toBusKwh(),
                                        item.dc().fromBusKwh(),
                                        item.ac().toBusKwh(),
                                        item.ac().fromBusKwh())
                                .mapToObj(kwh -> Numbers.fixed(kwh / ModelYear.DAYS, 0))
                                .collect(Collectors.joining(" ")))
                .toList();
    }

    private static PlantDiagram square(String assignments) {
        return PlantDiagram.asBuilt(Fixtures.analyse(Fixtures.squareSite(BARE + assignments)));
    }

    @Test
    void pvOnTheDcBusPassesTheConverterByDayAndTheNightIsUnmet() {
        // For twelve hours, 10 kW of load take 12.5 of the array's 20 kW.
        assertThat(daily(square("pv.count=20")))
                .containsExactlyInAnyOrder(
                        "PV | 20 modules, 20 kW | 240 0 0 0",
                        "Converter | 10 kW | 0 150 120 0",
                        "Dumped |  | 0 90 0 0",
                        "Load | Peak 10 kW | 0 0 0 120",
                        "Unmet | 43,800 kWh | 0 0 0 0");
    }

    @Test
    void mixedCouplingPutsPvOnBothBusesAndDumpsOnEach() {
        // The inverters clip 30 kW to 25, and the load takes 10. With no battery, nothing is worth rectifying.
        assertThat(daily(square("pv.count=40 pv.acFraction=0.75 pv.inverterEfficiency=1 generator2.ratedKw=12")))
                .containsExactlyInAnyOrder(
                        "PV | 10 kW of 40 modules | 120 0 0 0",
                        "PV with inverters | 30 kW, inverters 25 kW | 0 0 300 0",
                        "Converter | 10 kW | 0 0 0 0",
                        "Generator 2 | Diesel, 12 kW | 0 0 120 0",
                        "Dumped |  | 0 120 0 0",
                        "Dumped |  | 0 0 0 180",
                        "Load | Peak 10 kW | 0 0 0 240");
    }

    @Test
    void aLoadThatCanWaitBearsItsShareOfWhatIsUnmet() {
        // It has no store, so 12 kW are asked for, and a 6 kW generator serves half of each load.
        assertThat(daily(square("generator.ratedKw=6 deferrable.kwhPerDay=48 deferrable.storageKwh=0")))
                .containsExactlyInAnyOrder(
                        "Generator | Diesel, 6 kW | 0 0 144 0",
                        "Load | Peak 10 kW | 0 0 0 120",
                        "Load that can wait | 48 kWh/day | 0 0 0 24",
                        "Unmet | 52,560 kWh | 0 0 0 0");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "conventions=published",
                "operation.stepMinutes=30 battery.capacityKwh=60 generator.ratedKw=4",
                "pv.acFraction=0.5 wind.bus=ac wind.count=2 converter.standbyFraction=0.005 deferrable.kwhPerDay=30 generator2.ratedKw=6"
                        + " hydro.monthlyFlowM3S=2;2;2;2;2;2;0;0;0;2;2;2 hydro.designFlowM3S=0.02 battery.capacityKwh=80"
            })
    void theArrowsAtEachBusAddUp(String assignments) {
        List<PlantDiagram.Item> items = PlantDiagram.asBuilt(Fixtures.analyse(Fixtures.timbila(assignments)))
                .items();
        for (Function<PlantDiagram.Item, PlantDiagram.Exchange> bus :
                List.<Function<PlantDiagram.Item, PlantDiagram.Exchange>>of(
                        PlantDiagram.Item::dc, PlantDiagram.Item::ac)) {
            double givenKwh = items.stream()
                    .map(bus)
                    .mapToDouble(PlantDiagram.Exchange::toBusKwh)
                    .sum();
            double takenKwh = items.stream()
                    .map(bus)
                    .mapToDouble(PlantDiagram.Exchange::fromBusKwh)
                    .sum();
            assertThat(givenKwh).isGreaterThan(10_000).isCloseTo(takenKwh, within(0.02));
        }
    }

    @Test
    void onlyTheWindowShowsAPartThatTheSearchMayStillBuild() {
        Analysis analysis = Fixtures.analyse(Fixtures.timbila("finance.simulateEveryYear=true"));
        assertThat(daily(PlantDiagram.onOffer(analysis))).contains("Wind | None in this design | 0 0 0 0");
        assertThat(PlantDiagram.asBuilt(analysis).has(Equipment.WIND)).isFalse();
        assertThat(Wording.LABELS.of(PlantDiagram.asBuilt(analysis).title())).contains("year 1");
    }

    @Test
    void withoutAResultItKeepsItsPartsAndSaysWhatIsMissing() {
        assertThat(daily(PlantDiagram.withoutResult(Fixtures.timbila("generator.type=biomass battery.capacityKwh=80"))))
                .contains(
                        "Generator | Needs a price | 0 0 0 0",
                        "Battery | 80 kWh | 0 0 0 0",
                        "Converter | Automatic size | 0 0 0 0");
    }

    @Test
    void theConverterAndTheBatteryShowBothDirections() {
        // By day the converter takes its rated 10 kW of the 15 that are spare. By night it draws 12.5 kW.
        String battery = "battery.capacityKwh=100000 battery.socStart=0.5 battery.selfDischargePerMonth=0";
        assertThat(daily(square("pv.count=30 pv.acFraction=1 pv.inverterEfficiency=1 " + battery)))
                .containsExactlyInAnyOrder(
                        "PV with inverters | 30 kW, inverters 25 kW | 0 0 300 0",
                        "Converter | 10 kW | 96 150 120 120",
                        "Battery | 100,000 kWh | 150 96 0 0",
                        "Dumped |  | 0 0 0 60",
                        "Load | Peak 10 kW | 0 0 0 240");
    }
}
