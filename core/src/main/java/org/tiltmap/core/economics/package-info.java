/**
 * From yields to decisions. Start at {@link org.tiltmap.core.economics.finance.Investment} for cash flows, or at
 * {@link org.tiltmap.core.economics.siting.Potential} for the capacity of an area.
 */
package org.tiltmap.core.economics;
