package org.kisiwa.model;

/** The plant that designs are measured against: the same type of generator alone, running all year. */
public record Baseline(double ratedKw, Costs costs, double lcoe, double fuel, double emissionsKg, double co2Kg) {}
