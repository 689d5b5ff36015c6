package org.kisiwa.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.kisiwa.economics.BusinessCase;
import org.kisiwa.economics.CashFlows;
import org.kisiwa.model.CostKind;
import org.kisiwa.model.FinanceInputs;
import org.kisiwa.model.Part;
import org.kisiwa.text.DataTable;

/** The business case, a row a year from year 0. Costs are positive, and so are income and grant. */
public final class CashFlowTable {
    private CashFlowTable() {}

    /** For the window and the PDF. Without a tariff there are no columns for income. */
    public static DataTable forReading(BusinessCase business) {
        List<CashFlows.Year> years = business.years();
        Map<String, IntFunction<Object>> columns = new LinkedHashMap<>();
        columns.put("Year", year -> year);
        for (CostKind kind : CostKind.of(business.result().design())) {
            columns.put(
                    kind == CostKind.REPLACEMENT ? "Replaced" : kind.label(),
                    year -> years.get(year).cost(flow -> flow.kind() == kind));
        }
        columns.put("Discounted cost", year -> years.get(year).discountedCost());
        if (business.hasTariff()) {
            if (business.network(0) > 0) {
                columns.put("Network", business::network);
            }
            columns.put("Income and grant", year -> business.revenue(year) + business.grant(year));
            columns.put("Net", business::net);
            columns.put("Balance", business::cumulativeNet);
        }
        return DataTable.ofColumns(years.size(), columns);
    }

    /** Its columns are the same for every project, so the currency is a column too. */
    static DataTable forFile(BusinessCase business) {
        List<CashFlows.Year> years = business.years();
        Map<String, IntFunction<Object>> columns = new LinkedHashMap<>();
        columns.put("year", year -> year);
        columns.put("currency", year -> business.result().settings().get(FinanceInputs.CURRENCY));
        for (Part part : Part.values()) {
            columns.put(part.key() + "_cost", year -> years.get(year).cost(flow -> flow.part() == part));
        }
        for (CostKind kind : CostKind.values()) {
            columns.put(kind.key(), year -> years.get(year).cost(flow -> flow.kind() == kind));
        }
        columns.put("cost", year -> years.get(year).cost());
        columns.put("discounted_cost", year -> years.get(year).discountedCost());
        columns.put("served_kwh", year -> year == 0 ? 0 : business.result().servedKwhIn(year));
        columns.put("network", business::network);
        columns.put("grant", business::grant);
        columns.put("revenue", business::revenue);
        columns.put("net", business::net);
        columns.put("cumulative_net", business::cumulativeNet);
        return DataTable.ofColumns(years.size(), columns);
    }
}
