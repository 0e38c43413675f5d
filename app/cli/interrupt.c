/* Watches for signals. A handler may do next to nothing, so it wakes a thread, which cancels. */

#include "interrupt.h"

#include <semaphore.h>
#include <signal.h>

static const int watched[] = { SIGINT, SIGTERM, SIGHUP };

struct Interrupt
{
  GCancellable *cancellable;
  GThread *thread;
  struct sigaction previous[G_N_ELEMENTS (watched)];
};

/* Signals belong to the process, and a handler is given no data. */
static _Atomic int received;
static sem_t wake;

static void
on_signal (int number)
{
  received = number;
  sem_post (&wake);
}

static gpointer
watch (gpointer cancellable)
{
  while (sem_wait (&wake) != 0)
    continue;
  if (interrupt_has_come ())
    g_cancellable_cancel (cancellable);
  return NULL;
}

Interrupt *
interrupt_new (void)
{
  Interrupt *interrupt = g_new0 (Interrupt, 1);

  sem_init (&wake, 0, 0);
  interrupt->cancellable = g_cancellable_new ();
  interrupt->thread = g_thread_new ("signals", watch, interrupt->cancellable);
  for (guint i = 0; i < G_N_ELEMENTS (watched); i++)
    {
      struct sigaction action = {
        .sa_handler = on_signal,
        .sa_flags = SA_RESTART | (watched[i] == SIGINT ? SA_RESETHAND : 0),
      };

      /* Under nohup, a closed terminal must go on being ignored. */
      sigaction (watched[i], NULL, &interrupt->previous[i]);
      if (watched[i] != SIGHUP || interrupt->previous[i].sa_handler != SIG_IGN)
        sigaction (watched[i], &action, NULL);
    }
  return interrupt;
}

void
interrupt_free (Interrupt *interrupt)
{
  for (guint i = 0; i < G_N_ELEMENTS (watched); i++)
    sigaction (watched[i], &interrupt->previous[i], NULL);
  sem_post (&wake);
  g_thread_join (interrupt->thread);
  sem_destroy (&wake);
  g_object_unref (interrupt->cancellable);
  g_free (interrupt);
}

GCancellable *
interrupt_get_cancellable (const Interrupt *interrupt)
{
  return interrupt->cancellable;
}

gboolean
interrupt_has_come (void)
{
  return received != 0;
}

void
interrupt_pass_on (void)
{
  if (interrupt_has_come ())
    raise (received);
}
