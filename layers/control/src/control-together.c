/* Control's calls for working with others. */

#include "control-private.h"

#include "communication/identity.h"

#include <ifaddrs.h>
#include <net/if.h>
#include <netinet/in.h>

void
control_show_pointer (Control *self, const Vec3 *point)
{
  if (point == NULL && !self->shown->has_pointer)
    return;
  self->shown->has_pointer = point != NULL;
  self->shown->pointer = point != NULL ? *point : vec3 (0, 0, 0);
  control_show (self);
}

void
control_show_camera (Control *self, const PresenceCamera *camera)
{
  self->shown->has_camera = camera != NULL;
  self->shown->camera = camera != NULL ? *camera : (PresenceCamera){ 0 };
  control_show (self);
}

void
control_show_dialog (Control *self, const char *title, Id feature)
{
  g_free (self->shown->dialog);
  self->shown->dialog = g_strdup (title);
  self->shown->dialog_feature = title != NULL ? feature : 0;
  control_show (self);
}

static void
copy_some (GArray *target, const GArray *source)
{
  g_array_set_size (target, 0);
  g_array_append_vals (target, source->data, MIN (source->len, PRESENCE_MAX_SELECTED));
}

void
control_show (Control *self)
{
  if (self->worker == NULL)
    return;
  copy_some (self->shown->selection.picks, self->selection.picks);
  copy_some (self->shown->selection.nodes, self->selection.nodes);
  inbox_show (self->inbox, self->shown);
}

const GPtrArray *
control_get_presences (Control *self)
{
  return self->presences;
}

const GPtrArray *
control_get_chat (Control *self)
{
  return self->chat;
}

static gboolean
run_act (Job *job, Session *session, GError **error)
{
  job->act.text = job->text;
  return session_act (session, &job->act, &job->progress, error);
}

void
control_act (Control *self, const Act *act, GAsyncReadyCallback callback, gpointer data)
{
  Job call = { run_act, g_strdup (act->kind == ACT_CONFIRM ? "Confirming" : NULL),
               g_strdup (act->text), .act = *act };

  job_start (self, &call, NULL, callback, data);
}

char *
control_dup_own_name (void)
{
  Identity *identity = identity_load ();
  char *name = g_strdup (identity->name);

  identity_free (identity);
  return name;
}

static gboolean
run_rename (Job *job, Session *session, GError **error)
{
  return session_rename (session, job->text, &job->progress, error);
}

void
control_set_own_name (Control *self, const char *name, GAsyncReadyCallback callback, gpointer data)
{
  job_start (self, &(Job){ run_rename, .text = g_strdup (name) }, NULL, callback, data);
}

static gboolean
run_host_on (Job *job, Session *session, GError **error)
{
  return session_host_on (session, job->text, &job->progress, error);
}

void
control_host_on (Control *self, const char *address, GAsyncReadyCallback callback, gpointer data)
{
  Job call = { run_host_on, g_strdup ("Taking over"), .text = g_strdup (address) };

  /* A command may be waiting for the lost host. */
  if (self->status->can_host_on)
    control_cancel (self);
  job_start (self, &call, NULL, callback, data);
}

void
control_preview_proposal (Control *self, const Proposal *proposal, GCancellable *cancellable,
                          GAsyncReadyCallback callback, gpointer data)
{
  g_autoptr (Mtpd) query = mtpd_new (OP_PREVIEW, NULL);
  Value *command = value_new (VALUE_COMMAND);

  command->command = mtpd_ref (proposal->command);
  mtpd_set (query, "command", command);
  mtpd_set (query, "until", value_new_text ("end"));
  control_request (self, query, cancellable, callback, data);
}

static void
address_free (gpointer data)
{
  ControlAddress *address = data;

  g_free (address->host);
  g_free (address->interface);
  g_free (address);
}

static void
add_address (GPtrArray *addresses, const char *host, const char *interface)
{
  ControlAddress *address = g_new (ControlAddress, 1);

  address->host = g_strdup_printf (strchr (host, ':') != NULL ? "[%s]" : "%s", host);
  address->interface = g_strdup (interface);
  address->is_loopback = addresses->len == 0;
  g_ptr_array_add (addresses, address);
}

/* A link-local address is left out, as it is of no use without the name of an interface. */
static void
add_family (GPtrArray *addresses, const struct ifaddrs *interfaces, int family)
{
  for (const struct ifaddrs *at = interfaces; at != NULL; at = at->ifa_next)
    {
      if (at->ifa_addr == NULL || at->ifa_addr->sa_family != family
          || (at->ifa_flags & (IFF_RUNNING | IFF_LOOPBACK)) != IFF_RUNNING)
        continue;

      g_autoptr (GSocketAddress) socket = g_socket_address_new_from_native (
          at->ifa_addr,
          family == AF_INET ? sizeof (struct sockaddr_in) : sizeof (struct sockaddr_in6));
      GInetAddress *machine = g_inet_socket_address_get_address (G_INET_SOCKET_ADDRESS (socket));
      g_autofree char *host = g_inet_address_to_string (machine);
      if (family == AF_INET || !g_inet_address_get_is_link_local (machine))
        add_address (addresses, host, at->ifa_name);
    }
}

GPtrArray *
control_list_addresses (void)
{
  GPtrArray *addresses = g_ptr_array_new_with_free_func (address_free);
  struct ifaddrs *interfaces = NULL;

  add_address (addresses, "127.0.0.1", "lo");
  if (getifaddrs (&interfaces) < 0)
    return addresses;
  add_family (addresses, interfaces, AF_INET);
  add_family (addresses, interfaces, AF_INET6);
  freeifaddrs (interfaces);
  return addresses;
}
