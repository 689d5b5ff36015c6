package org.kisiwa.report;

import java.util.Set;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.finance.BusinessInputs;
import org.kisiwa.finance.FundingInputs;
import org.kisiwa.input.GeneralInputs;
import org.kisiwa.input.Input;
import org.kisiwa.input.InputSection;
import org.kisiwa.input.NumberInput;
import org.kisiwa.input.Numeric;
import org.kisiwa.input.Settings;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;

/** Where the value of an input comes from, as the report names it. */
final class Provenance {
    /** The paper has no accounts, so the defaults of these sections are Kisiwa's. */
    private static final Set<InputSection> OURS =
            Set.of(InputSection.BUSINESS, InputSection.LOAN, InputSection.TAX, InputSection.GRID_ARRIVAL);

    private Provenance() {}

    /** Holds for the main assumptions: prices, lives, rates and the inputs of the accounts. */
    static Text of(Input<?> input, Settings settings) {
        boolean price = input instanceof Numeric<?> number && number.unit().isMoney();
        if (!settings.isDefault(input)) {
            return Message.of(
                    price || input.equals(FundingInputs.LOAN_RATE) ? "report.source.quote" : "report.source.estimate");
        }
        if (input.equals(BusinessInputs.TARIFF_PER_KWH)) {
            return Message.of("report.source.notGiven");
        }
        if (input.equals(Equipment.PV.inverterPrice)) {
            return Message.of("report.source.inArray");
        }
        if (isUncounted(input, settings)) {
            return Message.of("report.source.notCounted");
        }
        if (input.equals(Equipment.HYDRO.price())) {
            return hydroPrice(settings);
        }
        if (OURS.contains(input.info().section()) || input.subject().equals(Equipment.HYDRO)) {
            return Message.of("report.source.ours");
        }
        return price ? paperPrice(settings) : Message.of("report.source.paper");
    }

    /** Whether it was left at a default of zero. */
    static boolean isUncounted(Input<?> input, Settings settings) {
        return input instanceof NumberInput number && settings.isDefault(number) && settings.get(number) == 0;
    }

    private static boolean isInDollars(Settings settings) {
        return GeneralInputs.isDollars(settings) && settings.isDefault(GeneralInputs.PER_DOLLAR);
    }

    private static Text hydroPrice(Settings settings) {
        if (isInDollars(settings)) {
            return Message.of("report.source.onsset");
        }
        return GeneralInputs.defaultsSuit(settings)
                ? Message.of("report.source.onssetConverted", settings.display(GeneralInputs.PER_DOLLAR))
                : Message.of("report.source.onssetUnconverted");
    }

    private static Text paperPrice(Settings settings) {
        if (isInDollars(settings)) {
            return Message.of("report.source.paperPrice");
        }
        return GeneralInputs.defaultsSuit(settings)
                ? Message.of("report.source.converted", settings.display(GeneralInputs.PER_DOLLAR))
                : Message.of("report.source.unconverted");
    }
}
