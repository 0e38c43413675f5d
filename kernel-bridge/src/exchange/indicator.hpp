/* Passes OpenCASCADE's progress on to the user. */

#pragma once

#include "call.hpp"

#include <Message_ProgressIndicator.hxx>

namespace septet
{

class Indicator : public Message_ProgressIndicator
{
public:
  Indicator (const Call &for_call, std::string activity)
      : call (for_call), what (std::move (activity))
  {
  }

  void Show (const Message_ProgressScope &scope, const Standard_Boolean force) override
  {
    call.report (what, GetPosition ());
  }

private:
  const Call &call;
  std::string what;
};

} // namespace septet
