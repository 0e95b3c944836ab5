/** Reads and writes scenarios as JSON. Start at {@link ScenarioJson}. */
package org.tiltmap.layers.input.scenario;
