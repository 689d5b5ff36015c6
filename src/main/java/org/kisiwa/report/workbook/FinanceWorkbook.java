package org.kisiwa.report.workbook;

import java.util.List;
import org.kisiwa.accounts.Accounts;
import org.kisiwa.business.BusinessCase;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.text.Language;
import org.kisiwa.text.Wording;

/** The project's accounts as an Excel file in which every figure follows the inputs. */
public final class FinanceWorkbook {
    private FinanceWorkbook() {}

    /** The business case must be that of the scenario's own design. */
    public static byte[] bytes(String title, Scenario scenario, BusinessCase business, Language language) {
        List<Purchase> purchases = Purchase.allOf(business.result());
        Accounts accounts = business.accounts();
        return XlsxFile.bytes(
                List.of(
                        InputsSheet.of(title, scenario.name(), business),
                        StatementSheet.of(business),
                        RatiosSheet.of(business),
                        QuantitiesSheet.of(business, purchases),
                        CustomersSheet.of(accounts),
                        PlantSheet.of(business),
                        RenewalsSheet.of(accounts, purchases),
                        WorkingsSheet.of(business),
                        RateSearchSheet.of(business)),
                Wording.LABELS.in(language));
    }
}
