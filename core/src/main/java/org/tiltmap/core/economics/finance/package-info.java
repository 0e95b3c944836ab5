/**
 * Cash flows, NPV, IRR, LCOE and avoided CO2. Start at {@link Investment} for one kWp; {@link Fleet} adds plants
 * together.
 */
package org.tiltmap.core.economics.finance;
