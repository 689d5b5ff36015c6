package org.kisiwa.model;

/** One payment of a project year, in today's money and discounted to year 0. Income is negative. */
public record CashFlow(int year, Part part, CostKind kind, double cost, double discountedCost) {}
