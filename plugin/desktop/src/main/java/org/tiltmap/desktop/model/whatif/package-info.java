/**
 * Applies other prices to a run's stored yields. Start at {@link WhatIfPricing} for layers and {@link WhatIfRanking}
 * for regions.
 */
package org.tiltmap.desktop.model.whatif;
