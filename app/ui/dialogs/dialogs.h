// The dialogs. Each fill function adds the contents of one dialog to a Sheet.
#pragma once

#include "ui/dialogs/sheet.h"

namespace cfscope {

/// Draws the open dialog, if there is one, on top of everything else.
void drawDialog(Frame& frame, const Box& screen);
std::string titleOf(Dialog dialog);
/// The dialogs that have a button in the header, or an entry in the menu of a narrow screen.
inline constexpr std::array kMenuDialogs{Dialog::Examples, Dialog::Lessons, Dialog::Practice,
                                         Dialog::FarAhead, Dialog::Share,   Dialog::View};

void fillMenu(Sheet& sheet);
void fillExamples(Sheet& sheet);
void fillMatrix(Sheet& sheet);
void fillGoTo(Sheet& sheet);
void fillLessons(Sheet& sheet);
void fillEditor(Sheet& sheet);
void fillPractice(Sheet& sheet);
void fillHomework(Sheet& sheet);
void fillMarks(Sheet& sheet);
void fillShare(Sheet& sheet);
void fillView(Sheet& sheet);
void fillFarAhead(Sheet& sheet);
void fillProof(Sheet& sheet);
void fillHelp(Sheet& sheet);
void fillAbout(Sheet& sheet);

}  // namespace cfscope
