package org.kisiwa.ui.controls;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.kisiwa.Fixtures;
import org.kisiwa.model.BatteryInputs;
import org.kisiwa.model.BatteryType;
import org.kisiwa.model.PvInputs;
import org.kisiwa.model.Scenario;

class TypeMemoryTest {
    @Test
    void aQuoteComesBackWithItsTypeAndOnlyInItsScenario() {
        TypeMemory<BatteryType> memory = new TypeMemory<>(BatteryInputs.TYPE);
        Scenario quoted = Fixtures.timbila("battery.capitalPerKwh=420");
        Scenario lead = memory.switched(quoted, BatteryType.LEAD_ACID).with(PvInputs.COUNT, 7.0);
        memory.keep(quoted);
        assertThat(lead.settings().get(BatteryInputs.CAPITAL_PER_KWH)).isEqualTo(255);
        assertThat(memory.switched(lead, BatteryType.LI_ION)).isEqualTo(quoted.with(PvInputs.COUNT, 7.0));
        assertThat(memory.switched(lead.withName("Other"), BatteryType.LI_ION)
                        .settings()
                        .get(BatteryInputs.CAPITAL_PER_KWH))
                .isEqualTo(300);
    }
}
