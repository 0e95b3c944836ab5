/**
 * What all pages share: small controls, dialogs, and the wording of figures and messages. Start at {@link Controls}.
 */
package org.tiltmap.desktop.controls;
