/**
 * Compares land: its capacity ({@link Potential}), its multi-criteria {@link Score}, and its rank ({@link Standing})
 * given the {@link Uncertainty} of the yield.
 */
package org.tiltmap.core.economics.siting;
