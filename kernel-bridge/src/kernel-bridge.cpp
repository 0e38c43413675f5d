/* Finds the handler and the shapes for a request, and turns its outcome into a reply. */

#include "kernel-bridge/kernel-bridge.h"

#include "convert.hpp"
#include "shape-store.hpp"

#include <Standard_Failure.hxx>
#include <Standard_OutOfMemory.hxx>

#include <map>
#include <mutex>

namespace septet
{

constexpr gint64 REPORT_INTERVAL_MICROSECONDS = 50000;
constexpr const char *UNEXPLAINED = "the geometry kernel cannot work with this shape";

class Replies
{
public:
  explicit Replies (KernelBridgeReply function) : reply (function)
  {
  }

  void send (WireReply kind, GVariant *content)
  {
    std::lock_guard<std::mutex> guard (lock);

    last_subject.clear ();
    reply (g_variant_new (WIRE_REPLY, kind, content));
  }

  void report (const std::string &what, double fraction)
  {
    std::lock_guard<std::mutex> guard (lock);
    gint64 now = g_get_monotonic_time ();

    if (what == last_subject && now - last_report_time < REPORT_INTERVAL_MICROSECONDS)
      return;
    last_subject = what;
    last_report_time = now;

    g_autofree char *text = g_utf8_make_valid (what.c_str (), -1);
    reply (g_variant_new (WIRE_REPLY, WIRE_PROGRESS, g_variant_new ("(sd)", text, fraction)));
  }

  void refuse (const std::string &why)
  {
    send (WIRE_REFUSED, g_variant_new_take_string (g_utf8_make_valid (why.c_str (), -1)));
  }

private:
  KernelBridgeReply reply;
  std::mutex lock;
  std::string last_subject;
  gint64 last_report_time = 0;
};

void
Call::report (const std::string &what, double fraction) const
{
  replies->report (what, fraction);
}

/* Filled before main() starts, and constant from then on. */
static std::map<std::string, std::pair<Handler, Inputs>> &
offers ()
{
  static std::map<std::string, std::pair<Handler, Inputs>> table;

  return table;
}

Offer::Offer (const char *name, Handler handler, Inputs inputs) noexcept
{
  offers ()[name] = { handler, inputs };
}

static std::string
unpack_bytes (GVariant *tuple, gsize index)
{
  std::vector<char> bytes = unpack_all<char> (tuple, index);

  return { bytes.begin (), bytes.end () };
}

/* Stores the bytes that came with the request, and returns the hashes of all its shapes. */
static std::vector<std::string>
receive_shapes (ShapeStore &store, GVariant *shapes)
{
  std::vector<std::string> hashes;

  for (gsize i = 0; i < g_variant_n_children (shapes); i++)
    {
      g_autoptr (GVariant) shape = g_variant_get_child_value (shapes, i);
      std::string bytes = unpack_bytes (shape, 1);

      hashes.push_back (unpack_bytes (shape, 0));
      if (!bytes.empty ())
        store.add (hashes.back (), std::move (bytes));
    }
  return hashes;
}

static bool
ask_for_missing (const ShapeStore &store, Replies &replies, const std::vector<std::string> &hashes)
{
  std::vector<guint8> lacks (hashes.size ());
  bool lacks_any = false;

  for (size_t i = 0; i < hashes.size (); i++)
    {
      lacks[i] = !store.holds (hashes[i]);
      lacks_any = lacks_any || lacks[i];
    }
  if (lacks_any)
    replies.send (WIRE_LACKS, g_variant_new_fixed_array (G_VARIANT_TYPE_BOOLEAN, lacks.data (),
                                                         lacks.size (), 1));
  return lacks_any;
}

static void
answer (ShapeStore &store, Replies &replies, GVariant *request)
{
  const char *name = nullptr;
  g_autoptr (GVariant) values = nullptr;
  g_autoptr (GVariant) shapes = nullptr;
  g_variant_get (request, "(&sv@a(ayay))", &name, &values, &shapes);

  auto offer = offers ().find (name);
  if (offer == offers ().end ())
    throw Refusal (std::string ("the geometry kernel has no call named ") + name);

  std::vector<std::string> hashes = receive_shapes (store, shapes);
  if (ask_for_missing (store, replies, hashes))
    return;

  auto [handler, inputs] = offer->second;
  Call call{ values, {}, {}, &replies };
  for (const std::string &hash : hashes)
    call.shapes.push_back (store.get (hash, inputs));
  store.trim ();

  g_autoptr (GVariant) output = g_variant_ref_sink (handler (call));
  g_autoptr (GVariantBuilder) results = g_variant_builder_new (G_VARIANT_TYPE ("a" WIRE_SHAPE));
  for (const TopoDS_Shape &shape : call.results)
    g_variant_builder_add_value (results, store.publish (shape));
  replies.send (WIRE_DONE, g_variant_new (WIRE_RESULT, output, results));
}

} // namespace septet

struct KernelBridge
{
  septet::Replies replies;
  septet::ShapeStore store;
};

KernelBridge *
kernel_bridge_new (KernelBridgeReply reply)
{
  return new KernelBridge{ septet::Replies (reply), {} };
}

void
kernel_bridge_free (KernelBridge *bridge)
{
  delete bridge;
}

void
kernel_bridge_answer (KernelBridge *bridge, GVariant *request)
{
  try
    {
      septet::answer (bridge->store, bridge->replies, request);
    }
  catch (const septet::Refusal &refusal)
    {
      bridge->replies.refuse (refusal.what ());
    }
  catch (const std::bad_alloc &)
    {
      bridge->replies.send (WIRE_OUT_OF_MEMORY, g_variant_new ("()"));
    }
  catch (const Standard_OutOfMemory &)
    {
      bridge->replies.send (WIRE_OUT_OF_MEMORY, g_variant_new ("()"));
    }
  catch (const Standard_Failure &failure)
    {
      g_printerr ("%s: %s\n", failure.DynamicType ()->Name (), failure.GetMessageString ());
      bridge->replies.refuse (septet::UNEXPLAINED);
    }
  catch (const std::exception &failure)
    {
      g_printerr ("%s\n", failure.what ());
      bridge->replies.refuse (septet::UNEXPLAINED);
    }
}
