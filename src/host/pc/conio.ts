/** `conio.h` and `dos.h`: the keyboard, the console's cursor, and waiting. */
import { WAIT } from "../cpu/api.ts";
import { doNothing, type Handler, type Prototypes } from "../peripherals.ts";

export const CONIO_HEADER = `
enum { BLINK = 128, _NOCURSOR = 0, _SOLIDCURSOR = 1, _NORMALCURSOR = 2, LASTMODE = -1, C80 = 3 };
enum { KEY_HOME = 71, KEY_UP, KEY_PGUP, KEY_LEFT = 75, KEY_CENTER, KEY_RIGHT, KEY_END = 79, KEY_DOWN,
  KEY_PGDN, KEY_INSERT, KEY_DELETE };
enum { VK_LBUTTON = 1, VK_RBUTTON, VK_BACK = 8, VK_TAB, VK_RETURN = 13, VK_SHIFT = 16, VK_CONTROL,
  VK_ESCAPE = 27, VK_SPACE = 32, VK_LEFT = 37, VK_UP, VK_RIGHT, VK_DOWN, VK_DELETE = 46,
  VK_F1 = 112, VK_F2, VK_F3, VK_F4, VK_F5, VK_F6, VK_F7, VK_F8, VK_F9, VK_F10 };
typedef unsigned int DWORD;
typedef unsigned int COLORREF;
typedef unsigned short WORD;
typedef unsigned char BYTE;
typedef int BOOL;
enum { FALSE, TRUE };
struct text_info { unsigned char winleft, wintop, winright, winbottom, attribute, normattr, currmode,
  screenheight, screenwidth, curx, cury; };
void gettextinfo(struct text_info *info) { *info = {1, 1, 80, 25, 7, 7, C80, 25, 80, wherex(), wherey()}; }
void delline() { gotoxy(1, wherey()); clreol(); }
`;

const getch: Handler = (_, { pc }) => pc.readKey();
const kbhit: Handler = (_, { pc }) => Number(pc.hasKey());

const getche: Handler = (_, { pc }) => {
  const code = pc.readKey();
  if (code !== WAIT && code >= 32) pc.console.write(String.fromCodePoint(code));
  return code;
};

/** Windows' numbers for the arrow keys, by their scan codes. A letter's is its capital. */
const VIRTUAL_KEYS: Readonly<Record<number, number>> = { 75: 37, 72: 38, 77: 39, 80: 40 };
const IS_DOWN = -0x7fff;

const keyState: Handler = (call, { pc }) => {
  const wanted = call.number(0);
  if (wanted === 1 || wanted === 2) return pc.pollMouse().mouse.buttons & wanted ? IS_DOWN : 0;
  const code = pc.heldKey();
  const held =
    code < 0 ? VIRTUAL_KEYS[-code] : String.fromCodePoint(code).toUpperCase().charCodeAt(0);
  return code !== 0 && held === wanted ? IS_DOWN : 0;
};

const waiting =
  (milliseconds: number): Handler =>
  (call, peripherals) =>
    peripherals.delay(call.number(0) * milliseconds);

export const CONIO: Prototypes = {
  "int getch()": getch,
  "int _getch()": getch,
  "int getche()": getche,
  "int _getche()": getche,
  "int kbhit()": kbhit,
  "int _kbhit()": kbhit,
  "short GetAsyncKeyState(int key)": keyState,
  "short GetKeyState(int key)": keyState,
  "int ungetch(int c)": (call, { pc }) => {
    pc.state.returned = call.number(0);
    return call.number(0);
  },
  "int bioskey(int command)": (call, { pc }) => {
    if (call.number(0) !== 0) return Number(call.number(0) === 1 && pc.hasKey());
    const code = pc.readKey();
    return code === 0 ? Number(pc.readKey()) << 8 : code;
  },
  "int putch(int c)": (call, { pc }) => {
    pc.write(String.fromCharCode(call.number(0) & 255));
    return call.number(0);
  },
  "int cputs(const char *text)": (call, { pc }) => pc.write(call.text(0)),

  "void clrscr()": (_, { pc }) => pc.console.clear(),
  "void clreol()": (_, { pc }) => pc.console.clearRestOfLine(),
  "void gotoxy(int x, int y)": (call, { pc }) => {
    const [x, y] = [call.number(0), call.number(1)];
    if (x >= 1 && x <= 80 && y >= 1 && y <= 50) pc.console.moveTo(x - 1, y - 1);
  },
  "int wherex()": (_, { pc }) => pc.console.column + 1,
  "int wherey()": (_, { pc }) => pc.console.row + 1,

  "void delay(int milliseconds)": waiting(1),
  "void Sleep(int milliseconds)": waiting(1),
  "int sleep(int seconds)": waiting(1000),
  "int usleep(int microseconds)": waiting(0.001),

  // The console has one colour, and there is no loudspeaker.
  "void textcolor(int color)": doNothing,
  "void textbackground(int color)": doNothing,
  "void textattr(int attribute)": doNothing,
  "void textmode(int mode)": doNothing,
  "void highvideo()": doNothing,
  "void lowvideo()": doNothing,
  "void normvideo()": doNothing,
  "void _setcursortype(int type)": doNothing,
  "void window(int left, int top, int right, int bottom)": doNothing,
  "void sound(int frequency)": doNothing,
  "void nosound()": doNothing,
  "int Beep(int frequency, int milliseconds)": doNothing,
};
