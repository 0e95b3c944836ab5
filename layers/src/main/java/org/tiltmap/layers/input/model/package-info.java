/**
 * Files of PV modules, their measurements and fitted regressions. {@link SimulationModels#load} reads the models that a
 * scenario names, and {@link MeasurementTable#read} reads measurements to be fitted.
 */
package org.tiltmap.layers.input.model;
