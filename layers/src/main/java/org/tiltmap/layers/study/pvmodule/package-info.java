/** Plots the I-V and P-V curves of a PV module. Start at {@link CurveCharts}. */
package org.tiltmap.layers.study.pvmodule;
