package org.kisiwa.equipment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kisiwa.Fixtures;
import org.kisiwa.data.Quantity;
import org.kisiwa.equipment.generator.FuelCurve;
import org.kisiwa.equipment.pv.ArrayPlane;
import org.kisiwa.equipment.wind.Turbine;
import org.kisiwa.input.PowerCurve;
import org.kisiwa.input.Settings;
import org.kisiwa.plant.SiteYear;
import org.kisiwa.resource.SiteYears;
import org.kisiwa.site.Place;
import org.kisiwa.time.ModelYear;
import org.kisiwa.time.Series;

class YieldTest {
    @Test
    void pvFollowsEquationSeven() {
        // 0.88 × 0.8 × (1 − 0.9 × 0.0045 × 25.7 − 0.0045 × 5)
        SiteYear hour = new SiteYear(
                1, Series.of(1), List.of(), Map.of(Quantity.GHI, Series.of(800), Quantity.TEMPERATURE, Series.of(30)));
        assertThat(Equipment.PV.kwPerKw(hour, Settings.DEFAULTS).get(0)).isCloseTo(0.614884, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"2.7,0", "2.8,0", "6.9,0.246813", "10.999999,1", "11,1", "22,1", "22.1,0"})
    void theStandardTurbineRisesFromNothingThroughTheCubeLawToItsRating(double speedMs, double expected) {
        assertThat(new Turbine(Equipment.WIND, Settings.DEFAULTS).kwPerKw(speedMs))
                .isCloseTo(expected, within(1e-5));
    }

    @Test
    void thePublishedTurbineKeepsThePapersMisprint() {
        Turbine turbine = new Turbine(Equipment.WIND, Fixtures.settings("conventions=published site.elevationM=2000"));
        assertThat(turbine.kwPerKw(2.8)).isCloseTo(0.54, within(0.005));
        assertThat(turbine.kwPerKw(10.9999)).isCloseTo(1.54, within(0.005));
    }

    @Test
    void aTurbinesOwnTableIsFollowedBetweenItsPoints() {
        Turbine turbine = new Turbine(
                Equipment.WIND,
                Settings.DEFAULTS
                        .with(Equipment.WIND.unitKw, 10.0)
                        .with(Equipment.WIND.powerCurve, PowerCurve.parse("m/s\tkW\n3\t0\n7\t2,5\n12\t10\n20\t9")));
        assertThat(DoubleStream.of(2, 5, 16, 20.1).map(turbine::kwPerKw).toArray())
                .containsExactly(new double[] {0, 0.125, 0.95, 0}, within(1e-12));
        assertThatThrownBy(() -> PowerCurve.parse("3:0 2:1")).hasMessageContaining("Point 2");
    }

    @Test
    void aFuelCurveComesFromTwoPointsAsInHomersManual() {
        FuelCurve curve = FuelCurve.through(50, 25, 8.48, 50, 15.3);
        assertThat(new double[] {curve.fuelPerKwh(), curve.fuelPerRatedKwHour()})
                .containsExactly(new double[] {0.273, 0.033}, within(5e-4));
    }

    @Test
    void airThinsAndWindGrowsWithHeight() {
        Turbine turbine = new Turbine(
                Equipment.WIND, Fixtures.settings("site.elevationM=1000 wind.hubHeightM=40 wind.shearExponent=0.5"));
        assertThat(turbine.kwPerKw(15)).isCloseTo(0.9075, within(5e-5));
        assertThat(turbine.hubSpeedMs(3)).isCloseTo(6, within(1e-12));
    }

    @Test
    void theArrayFacesTheEquatorOnceThePlaceIsKnown() {
        assertThat(Equipment.PV.plane(Settings.DEFAULTS).tiltDeg()).isZero();
        assertThat(Equipment.PV.plane(Fixtures.settings("site.latitude=-3.4 site.longitude=37")))
                .isEqualTo(new ArrayPlane(10, 0));
        assertThat(Equipment.PV.plane(Fixtures.settings("site.latitude=45 site.longitude=8")))
                .isEqualTo(new ArrayPlane(45, 180));
    }

    @Test
    void aWinterNoonOnATiltedPlaneMatchesAWorkedExample() {
        // 45°N, 21 December, 500 W/m² at solar noon: zenith 68.44°, 519 W/m² above the air, so Erbs gives 16.5%
        // diffuse.
        // Beam 417.5, gain cos 23.44° / cos 68.44° = 2.497, disc share 0.805:
        // (417.5 + 66.4) × 2.497 + 16.1 × 0.8536 × 1.051 + 14.6 = 1237.
        int hour = 354 * 24 + 11;
        Series onPlane = new ArrayPlane(45, 180).irradiance(Series.constant(ModelYear.HOURS, 500), new Place(45, 7, 0));
        assertThat(onPlane.get(hour)).isCloseTo(1237, withinPercentage(0.5));
    }

    @Test
    void shiftingMovesTheWeatherLaterAndWraps() {
        SiteYear year = SiteYears.of(Fixtures.squareSite("weather.shiftHours=8"));
        assertThat(IntStream.of(0, 1, 2, 13, 14).mapToObj(year.kwPerKw(Equipment.PV)::get))
                .containsExactly(1.0, 1.0, 0.0, 0.0, 1.0);
    }
}
