/* Where the files of data/ are found inside the program. */

#pragma once

#define APPLICATION_ID "org.septet.Septet"
#define RESOURCE(path) "/org/septet/Septet/" path
