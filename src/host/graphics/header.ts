/** The constants and structs of `graphics.h`. Their names and values are Borland's. */
export const GRAPHICS_HEADER = `
enum COLORS { BLACK, BLUE, GREEN, CYAN, RED, MAGENTA, BROWN, LIGHTGRAY, DARKGRAY, LIGHTBLUE,
  LIGHTGREEN, LIGHTCYAN, LIGHTRED, LIGHTMAGENTA, YELLOW, WHITE, MAXCOLORS = 15 };
enum EGA_COLORS { EGA_BLACK, EGA_BLUE, EGA_GREEN, EGA_CYAN, EGA_RED, EGA_MAGENTA, EGA_BROWN = 20,
  EGA_LIGHTGRAY = 7, EGA_DARKGRAY = 56, EGA_LIGHTBLUE, EGA_LIGHTGREEN, EGA_LIGHTCYAN, EGA_LIGHTRED,
  EGA_LIGHTMAGENTA, EGA_YELLOW, EGA_WHITE };
enum CGA_COLORS { CGA_LIGHTGREEN = 1, CGA_LIGHTRED, CGA_YELLOW, CGA_LIGHTCYAN = 1, CGA_LIGHTMAGENTA,
  CGA_WHITE, CGA_GREEN = 1, CGA_RED, CGA_BROWN, CGA_CYAN = 1, CGA_MAGENTA, CGA_LIGHTGRAY };
enum graphics_drivers { CURRENT_DRIVER = -1, DETECT, CGA, MCGA, EGA, EGA64, EGAMONO, IBM8514,
  HERCMONO, ATT400, VGA, PC3270 };
enum graphics_modes { CGAC0, CGAC1, CGAC2, CGAC3, CGAHI, MCGAC0 = 0, MCGAC1, MCGAC2, MCGAC3, MCGAMED,
  MCGAHI, EGALO = 0, EGAHI, EGA64LO = 0, EGA64HI, EGAMONOHI = 3, HERCMONOHI = 0, ATT400C0 = 0,
  ATT400C1, ATT400C2, ATT400C3, ATT400MED, ATT400HI, PC3270HI = 0, IBM8514LO = 0, IBM8514HI,
  VGALO = 0, VGAMED, VGAHI, VGAMAX };
enum graphics_errors { grInvalidVersion = -18, grInvalidDeviceNum = -15, grInvalidFontNum,
  grInvalidFont, grIOerror, grError, grInvalidMode, grNoFontMem, grFontNotFound, grNoFloodMem,
  grNoScanMem, grNoLoadMem, grInvalidDriver, grFileNotFound, grNotDetected, grNoInitGraph, grOk };
enum line_styles { SOLID_LINE, DOTTED_LINE, CENTER_LINE, DASHED_LINE, USERBIT_LINE };
enum line_widths { NORM_WIDTH = 1, THICK_WIDTH = 3 };
enum fill_patterns { EMPTY_FILL, SOLID_FILL, LINE_FILL, LTSLASH_FILL, SLASH_FILL, BKSLASH_FILL,
  LTBKSLASH_FILL, HATCH_FILL, XHATCH_FILL, INTERLEAVE_FILL, WIDE_DOT_FILL, CLOSE_DOT_FILL, USER_FILL };
enum putimage_ops { COPY_PUT, XOR_PUT, OR_PUT, AND_PUT, NOT_PUT };
enum font_names { DEFAULT_FONT, TRIPLEX_FONT, SMALL_FONT, SANS_SERIF_FONT, GOTHIC_FONT, SCRIPT_FONT,
  SIMPLEX_FONT, TRIPLEX_SCR_FONT, COMPLEX_FONT, EUROPEAN_FONT, BOLD_FONT };
enum text_just { LEFT_TEXT, CENTER_TEXT, RIGHT_TEXT, BOTTOM_TEXT = 0, VCENTER_TEXT, TOP_TEXT };
enum { HORIZ_DIR, VERT_DIR, USER_CHAR_SIZE = 0, SM_CXSCREEN = 0, SM_CYSCREEN, ALL_WINDOWS = -2,
  CURRENT_WINDOW, EGAVGA_driver = 0, EGAVGA_driver_far = 0, CGA_driver = 0, Herc_driver = 0,
  triplex_font = 1, small_font, sansserif_font, gothic_font };

struct palettetype { unsigned char size; signed char colors[16]; };
struct linesettingstype { int linestyle; unsigned upattern; int thickness; };
struct textsettingstype { int font, direction, charsize, horiz, vert; };
struct fillsettingstype { int pattern, color; };
struct pointtype { int x, y; };
struct viewporttype { int left, top, right, bottom, clip; };
struct arccoordstype { int x, y, xstart, ystart, xend, yend; };

void *_graphgetmem(unsigned size) { return malloc(size); }
void _graphfreemem(void *block, unsigned size) { free(block); }

// WinBGIm's stream of text for the picture.
ostringstream bgiout;
void outstream(ostringstream &text = bgiout) { outstreamxy(getx(), gety(), text); }
void outstreamxy(int x, int y, ostringstream &text = bgiout) {
  for (string line; getline(text, line); y += textheight("X")) outtextxy(x, y, line.c_str());
  text.str("");
  text.clear();
}

struct palettetype *getdefaultpalette() {
  static struct palettetype palette = { 16, { 0, 1, 2, 3, 4, 5, 20, 7, 56, 57, 58, 59, 60, 61, 62, 63 } };
  return &palette;
}
`;
