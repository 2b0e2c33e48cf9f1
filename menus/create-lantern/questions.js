// The menufile, as a text that a bundler takes along. index.js has the functions that stand in for its commands.
export const questions = `
caption = Create a Lantern project
inline
accent = orange
exitafterauto
outro = Done. Next: cd {{RM_name}} && npm start

begin wizard
  type = auto

  begin item
    name = name
    type = var | notempty
    flag = name
    label = Project name
    placeholder = my-notes
  end

  # Its "value" handler makes this a computed value.
  begin item
    name = occupied
    type = var | ask
  end

  begin item
    name = overwrite
    type = ask
    flag = overwrite
    when = occupied
    label = Write into a folder that is not empty
    icaption = {{RM_name}} is not empty. Write into it all the same?
    buttons = Write | Leave
  end

  begin item
    name = template
    type = select
    flag = template
    label = Template
    begin choice
      value = script
      label = Script
      help = Prints a note
    end
    begin choice
      value = server
      label = Server
      help = Serves a note on port 8080
    end
  end

  begin item
    name = extras
    type = multiselect
    flag = extras
    label = Extras
    icaption = Which extras do you want?
    default = readme
    begin choice
      value = readme
      label = Readme
      help = How to start the project
    end
    begin choice
      value = tests
      label = Tests
      help = With Node's own test runner
    end
  end

  begin item
    name = write
    type = progress
    label = Write the files
  end
end
`;
