package org.kisiwa.resource;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.kisiwa.data.Customers;
import org.kisiwa.time.Series;

class VillagesTest {
    @Test
    void thePapersVillageComesNearItsEnergy() {
        assertThat(Villages.profile(Villages.paper()).weekdayKw().sum()).isCloseTo(203, withinPercentage(5));
    }

    @Test
    void anApplianceIsSpreadOverItsWindowPastMidnight() {
        // Ten customers with two 100 W lamps, lit for half of a window from 22:30 to 02:30.
        Customers homes =
                new Customers("Homes", 10, List.of(new Customers.Appliance("Lamp", 2, 100, 22.5, 2.5, 2, false)));
        Map<Integer, Double> kwByHour = Map.of(22, 0.5, 23, 1.0, 0, 1.0, 1, 1.0, 2, 0.5);
        assertThat(homes.dayKw(false)).isEqualTo(Series.generate(24, hour -> kwByHour.getOrDefault(hour, 0.0)));
        assertThat(homes.dayKw(true).sum()).isZero();
        assertThatThrownBy(() -> new Customers.Appliance("Lamp", 1, 1, 18, 20, 3, true))
                .hasMessageContaining("from 0 to 2");
    }

    @Test
    void equation25PeaksInTheEvening() {
        Series day = Villages.equation25(48).weekdayKw();
        assertThat(day.sum()).isCloseTo(48, within(1e-9));
        assertThat(day.stream().skip(17).max().orElseThrow()).isGreaterThan(0.99 * day.max());
    }
}
