/** Results as JSON. */
package org.swarmpca.server.render.json;
