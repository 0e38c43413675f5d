/* OpenCASCADE in C terms: a request goes in, and replies come out, in the forms of wire.h. Any
 * request may crash, hang or use up memory, so only a worker process links this. */

#pragma once

#include <glib.h>

G_BEGIN_DECLS

typedef struct KernelBridge KernelBridge;

/* Takes a floating WIRE_REPLY. It is called from any thread, but from one at a time. */
typedef void (*KernelBridgeReply) (GVariant *reply);

KernelBridge *kernel_bridge_new (KernelBridgeReply reply);
void kernel_bridge_free (KernelBridge *bridge);

/* Replies to a WIRE_REQUEST with any number of progress reports, and then once more. */
void kernel_bridge_answer (KernelBridge *bridge, GVariant *request);

G_END_DECLS
