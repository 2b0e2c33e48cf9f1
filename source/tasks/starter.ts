/** What `--init` writes in a folder with no tasks. */
export const starter = `# Open this menu with "inkmenu". After an edit, "inkmenu --check" finds mistakes.
caption = My menu
text = Edit menu.conf to make this menu yours.
# From 0, the terminal's own colours, to 9.
colorscheme = 1

# An item runs its command in /bin/sh. "pause" waits for a key afterwards.
begin item
  name = files
  label = List the files here
  type = pause
  command = ls -l
end

# A "var" asks for a text. Commands get it as $RM_ and the item's name.
begin item
  name = who
  label = Your name
  type = var
  default = world
end

begin item
  name = greet
  label = Greet {{RM_who}}
  help = This line shows while the item is highlighted.
  type = pause
  command = echo "Hello, $RM_who"
end

# An item named QUIT leaves the menu.
begin item
  name = QUIT
  label = Quit
end
`;
