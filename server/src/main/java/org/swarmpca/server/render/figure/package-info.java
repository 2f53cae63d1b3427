/** Results as SVG figures. */
package org.swarmpca.server.render.figure;
