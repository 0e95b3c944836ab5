/**
 * Module models: incidence angle modifier, cell temperature, efficiency and diode circuits. Start at {@link PvSystem},
 * or at {@link CircuitModel} for I-V curves.
 */
package org.tiltmap.core.pv.module;
