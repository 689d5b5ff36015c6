package org.kisiwa.report;

import java.util.function.IntFunction;
import org.kisiwa.accounts.Accounts;
import org.kisiwa.accounts.Line;
import org.kisiwa.business.BusinessCase;
import org.kisiwa.cost.CostKind;
import org.kisiwa.cost.Costs;
import org.kisiwa.input.GeneralInputs;
import org.kisiwa.plant.Component;
import org.kisiwa.plant.Components;
import org.kisiwa.text.DataTable;
import org.kisiwa.text.Message;

/** The business case in today's money, before loans and tax, a row a year from year 0. Costs are positive, and so are income and grant. */
public final class CashFlowTable {
    private CashFlowTable() {}

    /** For the window and the PDF. Without a tariff there are no columns for income. */
    public static DataTable forReading(BusinessCase business) {
        Costs costs = business.result().costs();
        DataTable.Builder table =
                new DataTable.Builder(costs.yearCount()).column(Message.of("figure.year"), year -> year);
        for (CostKind kind : CostKind.of(business.result().design())) {
            table.column(
                    kind == CostKind.REPLACEMENT ? Message.of("business.column.replaced") : kind,
                    year -> costs.paidIn(year, entry -> entry.kind() == kind));
        }
        table.column(Message.of("business.column.discounted"), costs::discountedIn);
        if (business.hasTariff()) {
            if (Accounts.goBeyondPlant(business.result().settings())) {
                table.column(
                        Message.of("business.column.aroundPlant"),
                        year -> business.network(year)
                                + business.softCosts(year)
                                + business.real(Line.STAFF, year)
                                + business.real(Line.NETWORK_UPKEEP, year));
            }
            table.column(Message.of("business.column.income"), year -> business.revenue(year) + business.grant(year))
                    .column(Message.of("business.column.net"), business::net)
                    .column(Message.of("business.column.balance"), business::cumulativeNet);
        }
        return table.build();
    }

    /** Its columns are the same for every project, so the currency is a column too. */
    static DataTable forFile(BusinessCase business) {
        Costs costs = business.result().costs();
        DataTable.Builder table = new DataTable.Builder(costs.yearCount())
                .column("year", year -> year)
                .column("currency", year -> business.result().settings().get(GeneralInputs.CURRENCY));
        for (Component part : Components.inFiles(business.result().design())) {
            IntFunction<Object> paid =
                    year -> costs.paidIn(year, entry -> entry.component().equals(part));
            table.column(Components.newness(part), part.key() + "_cost", paid);
        }
        for (CostKind kind : CostKind.values()) {
            table.column(kind.key(), year -> costs.paidIn(year, entry -> entry.kind() == kind));
        }
        return table.column("cost", costs::paidIn)
                .column("discounted_cost", costs::discountedIn)
                .column("served_kwh", year -> year == 0 ? 0 : business.result().servedKwhIn(year))
                .column("network", business::network)
                .column("grant", business::grant)
                .column("revenue", business::revenue)
                .column("net", business::net)
                .column("cumulative_net", business::cumulativeNet)
                .column("soft_costs", business::softCosts)
                .column("staff", year -> business.real(Line.STAFF, year))
                .column("network_upkeep", year -> business.real(Line.NETWORK_UPKEEP, year))
                .build();
    }
}
